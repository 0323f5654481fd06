// A drawing that is being searched for, and what each vertex's place costs it. Costs are counted in crossings.
import {
  type Box,
  boxesMeet,
  type Disc,
  distance,
  distanceToBox,
  distanceToSegment,
  type Extent,
  isInFrame,
  type Point,
  segmentMeetsBox,
  segmentsCross,
} from "./geometry";
import type { Link } from "./links";
import { BELOW, LABEL_GAP, LABEL_MARGIN, type Side } from "./sides";

const COST = {
  /** Something covers something else. */
  fault: 5,
  crossing: 1,
  /** Two edges leave a vertex in nearly the same direction. */
  sharpAngle: 0.5,
  /** An edge is twice as long as it should be. */
  length: 0.5,
  /** Two vertices are a usual edge's length apart. */
  nearness: 0.16,
  /** An edge is neither level nor upright. */
  slant: 0.1,
  /** A vertex has a mirror image. */
  mirrored: -0.14,
  /** A vertex is a usual edge's length from its anchor. */
  straying: 1.6,
  /** A label faces the middle of the picture. */
  inwards: 0.06,
};
/** In radii: the least distance from a vertex's centre to an edge, and to another's centre. */
const CLEARANCE = { edge: 1.35, vertex: 2.7 };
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

interface Segment {
  from: Node;
  to: Node;
}

function isSharp(corner: Point, one: Point, other: Point): boolean {
  const dot = (one.x - corner.x) * (other.x - corner.x) + (one.y - corner.y) * (other.y - corner.y);
  return dot > 0 && dot > SHARP_COSINE * distance(corner, one) * distance(corner, other);
}

function grazes({ from, to }: Segment, node: Node): boolean {
  const reach = CLEARANCE.edge * node.radius;
  // Most vertices are far from most edges, which this tells quickly.
  if (2 * Math.abs(node.x - (from.x + to.x) / 2) > Math.abs(to.x - from.x) + 2 * reach) return false;
  if (2 * Math.abs(node.y - (from.y + to.y) / 2) > Math.abs(to.y - from.y) + 2 * reach) return false;
  return node !== from && node !== to && distanceToSegment(node, from, to) < reach;
}

function crowds(node: Node, label: Box): boolean {
  return distanceToBox(node, label) < node.radius + LABEL_GAP + LABEL_MARGIN;
}

export class Sketch {
  readonly nodes: Node[];
  links: Link[] = [];
  /** Until then, labels cost nothing. */
  hasLabels = false;
  private segments: Segment[] = [];

  /** @param length How long an edge should be. */
  constructor(
    anchors: (Point | undefined)[],
    radius: number,
    private readonly frame: Extent,
    private readonly length: number,
  ) {
    // Halves, so that the engine stores these fields as floats from the start.
    const start = { x: 0.5, y: 0.5 };
    this.nodes = anchors.map((anchor) => ({
      x: start.x,
      y: start.y,
      radius,
      column: 0,
      row: 0,
      side: BELOW,
      label: { x: start.x, y: start.y, width: 0.5, height: 0.5 },
      segments: [],
      anchor,
    }));
  }

  at(vertex: number): Node {
    return this.nodes[vertex] as Node;
  }

  join(links: Link[]): void {
    this.links = links;
    this.segments = links.map(({ first, second }) => ({ from: this.at(first), to: this.at(second) }));
    for (const node of this.nodes) node.segments = this.segments.filter(({ from, to }) => from === node || to === node);
  }

  /** All that changes when the node moves. */
  costOf(node: Node): number {
    let cost = this.spacingCost(node);
    for (const segment of this.segments) if (grazes(segment, node)) cost += COST.fault;
    for (const segment of node.segments) cost += this.segmentCost(segment, node);
    if (!this.hasLabels) return cost;
    for (const other of this.nodes) if (other !== node && crowds(node, other.label)) cost += COST.fault;
    return cost + this.labelCost(node);
  }

  /** All that changes when the node's label takes another side. */
  labelCost(node: Node): number {
    const { label, side } = node;
    let faults = isInFrame(label, this.frame) ? 0 : 2;
    for (const other of this.nodes) {
      if (other !== node && crowds(other, label)) faults++;
      if (other !== node && boxesMeet(label, other.label)) faults++;
    }
    for (const { from, to } of this.segments) if (segmentMeetsBox(from, to, label)) faults++;
    const outwards =
      side.direction.x * (node.x - this.frame.width / 2) + side.direction.y * (node.y - this.frame.height / 2);
    return COST.fault * faults + side.cost + (outwards < 0 ? COST.inwards : 0);
  }

  /** It counts a cost once for each vertex that has a part in it, which will do to compare two sketches. */
  total(): number {
    return this.nodes.reduce((sum, node) => sum + this.costOf(node), 0);
  }

  private spacingCost(node: Node): number {
    const squaredLength = this.length * this.length;
    const tooNear = CLEARANCE.vertex * node.radius;
    let cost = node.column === 0 ? COST.mirrored / 2 : 0;
    for (const other of this.nodes) {
      if (other === node) continue;
      const squared = (other.x - node.x) * (other.x - node.x) + (other.y - node.y) * (other.y - node.y);
      const nearness = squaredLength / (squared + 1);
      cost += COST.nearness * nearness * (1 + nearness) * 0.5;
      if (squared < tooNear * tooNear) cost += COST.fault;
      if (other.row === node.row && other.column === -node.column) cost += COST.mirrored;
    }
    const strayed = node.anchor ? distance(node, node.anchor) / this.length : 0;
    return cost + COST.straying * strayed * strayed;
  }

  private segmentCost(segment: Segment, moved: Node): number {
    const { from, to } = segment;
    const excess = distance(from, to) / this.length - 1;
    let cost = COST.length * excess * excess;
    if (from.row !== to.row && from.column !== to.column) cost += COST.slant;
    for (const node of this.nodes) {
      if (grazes(segment, node)) cost += COST.fault;
      if (this.hasLabels && node !== moved && segmentMeetsBox(from, to, node.label)) cost += COST.fault;
    }
    for (const other of this.segments) {
      if (other === segment) continue;
      const corner = other.from === from || other.from === to ? other.from : other.to;
      if (corner !== from && corner !== to) {
        if (segmentsCross(from, to, other.from, other.to)) cost += COST.crossing;
      } else if (isSharp(corner, corner === from ? to : from, corner === other.from ? other.to : other.from)) {
        // A corner at the moved vertex is met from both of its edges.
        cost += corner === moved ? COST.sharpAngle / 2 : COST.sharpAngle;
      }
    }
    return cost;
  }
}
