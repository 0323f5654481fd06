// The vertices and edges of a sketch. The search asks these questions millions of times, so they keep to fixed shapes.
import { type Box, type Disc, distanceToSegment, type Point, segmentMeetsBox } from "./geometry";
import type { Side } from "./sides";

/** In radii: the least distance from a vertex's centre to an edge. */
const CLEARANCE = 1.35;
const SHARP_COSINE = 0.93;

export interface Node extends Disc {
  /** On the lattice. Column 0 is the middle one. */
  column: number;
  row: number;
  side: Side;
  label: Box;
  segments: Segment[];
  /** Where it would like to stand. */
  anchor: Point | undefined;
}

/** Its bounds tell quickly that it is far from most things. */
export class Segment {
  left = 0.5;
  right = 0.5;
  top = 0.5;
  bottom = 0.5;
  length = 0.5;

  constructor(
    readonly from: Node,
    readonly to: Node,
  ) {
    this.measure();
  }

  measure(): void {
    const { from, to } = this;
    this.left = Math.min(from.x, to.x);
    this.right = Math.max(from.x, to.x);
    this.top = Math.min(from.y, to.y);
    this.bottom = Math.max(from.y, to.y);
    this.length = Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
  }

  private reaches(x: number, y: number, across: number, down: number): boolean {
    return x + across > this.left && x - across < this.right && y + down > this.top && y - down < this.bottom;
  }

  private endsAt(node: Node): boolean {
    return node === this.from || node === this.to;
  }

  /** Which side of its line the node is on, and how far from it times its length. */
  private offsetOf(node: Node): number {
    const { from, to } = this;
    return (to.x - from.x) * (node.y - from.y) - (to.y - from.y) * (node.x - from.x);
  }

  grazes(node: Node): boolean {
    const reach = CLEARANCE * node.radius;
    if (!this.reaches(node.x, node.y, reach, reach) || this.endsAt(node)) return false;
    return Math.abs(this.offsetOf(node)) < reach * this.length && distanceToSegment(node, this.from, this.to) < reach;
  }

  meets(label: Box): boolean {
    return (
      this.reaches(label.x, label.y, label.width / 2, label.height / 2) && segmentMeetsBox(this.from, this.to, label)
    );
  }

  crosses(other: Segment): boolean {
    if (other.left > this.right || other.right < this.left || other.top > this.bottom || other.bottom < this.top)
      return false;
    return (
      this.offsetOf(other.from) * this.offsetOf(other.to) < 0 && other.offsetOf(this.from) * other.offsetOf(this.to) < 0
    );
  }

  /** Whether the two leave their common corner in nearly the same direction. */
  hugs(other: Segment, corner: Node): boolean {
    const one = corner === this.from ? this.to : this.from;
    const another = corner === other.from ? other.to : other.from;
    const dot = (one.x - corner.x) * (another.x - corner.x) + (one.y - corner.y) * (another.y - corner.y);
    return dot > SHARP_COSINE * this.length * other.length;
  }
}
