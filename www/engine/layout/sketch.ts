// A drawing that is being searched for, and what each vertex's place costs it.
import { type Box, boxesMeet, distance, distanceToBox, type Extent, isInFrame, type Point } from "./geometry";
import type { Link } from "./links";
import { type Node, Segment } from "./segment";
import { BELOW, LABEL_GAP, LABEL_MARGIN } from "./sides";

const COST = {
  /** Something covers something else. */
  fault: 5,
  crossing: 1.2,
  /** Two edges leave a vertex in nearly the same direction. */
  sharpAngle: 0.5,
  /** An edge is twice as long as it should be. */
  length: 0.7,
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
/** In radii: the least distance between the centres of two vertices. */
const CLEARANCE = 2.7;

function crowds(node: Node, label: Box): boolean {
  const reach = node.radius + LABEL_GAP + LABEL_MARGIN;
  if (Math.abs(node.x - label.x) > label.width / 2 + reach) return false;
  if (Math.abs(node.y - label.y) > label.height / 2 + reach) return false;
  return distanceToBox(node, label) < reach;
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
    this.segments = links.map(({ first, second }) => new Segment(this.at(first), this.at(second)));
    for (const node of this.nodes) node.segments = this.segments.filter(({ from, to }) => from === node || to === node);
  }

  /** How long an edge would seem if it were added: each crossing makes it longer, and so does a vertex in its way. */
  detourOf({ first, second }: Link): number {
    const segment = new Segment(this.at(first), this.at(second));
    let obstacles = 0;
    for (const other of this.segments) if (segment.crosses(other)) obstacles += 1;
    for (const node of this.nodes) if (segment.grazes(node)) obstacles += 2;
    return segment.length + obstacles * this.length;
  }

  /** All that changes when the node moves. It may stop counting once that passes the `limit`. */
  costOf(node: Node, limit = Infinity): number {
    let cost = this.spacingCost(node);
    for (const { from, to, length } of node.segments) {
      const excess = length / this.length - 1;
      cost += COST.length * excess * excess + (from.row === to.row || from.column === to.column ? 0 : COST.slant);
    }
    for (const segment of node.segments) {
      if (cost > limit) return cost;
      cost += this.tangleCost(segment, node);
    }
    for (const segment of this.segments) if (segment.grazes(node)) cost += COST.fault;
    if (!this.hasLabels || cost > limit) return cost;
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
    for (const segment of this.segments) if (segment.meets(label)) faults++;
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
    const tooNear = CLEARANCE * node.radius;
    let cost = node.column === 0 ? COST.mirrored / 2 : 0;
    for (const other of this.nodes) {
      if (other === node) continue;
      const squared = (other.x - node.x) * (other.x - node.x) + (other.y - node.y) * (other.y - node.y);
      const nearness = squaredLength / (squared + 1);
      cost += COST.nearness * nearness * (0.25 + 0.75 * nearness);
      if (squared < tooNear * tooNear) cost += COST.fault;
      if (other.row === node.row && other.column === -node.column) cost += COST.mirrored;
    }
    const strayed = node.anchor ? distance(node, node.anchor) / this.length : 0;
    return cost + COST.straying * strayed * strayed;
  }

  private tangleCost(segment: Segment, moved: Node): number {
    let cost = 0;
    for (const node of this.nodes) {
      if (segment.grazes(node)) cost += COST.fault;
      if (this.hasLabels && node !== moved && segment.meets(node.label)) cost += COST.fault;
    }
    for (const other of this.segments) if (segment.crosses(other)) cost += COST.crossing;
    const far = segment.from === moved ? segment.to : segment.from;
    for (const other of far.segments) if (other !== segment && segment.hugs(other, far)) cost += COST.sharpAngle;
    // A corner at the moved vertex is met from both of its edges.
    for (const other of moved.segments)
      if (other !== segment && segment.hugs(other, moved)) cost += COST.sharpAngle / 2;
    return cost;
  }
}
