// Where the parts of an unfolded ring go. Rows stand in lanes, and supports run round between them.
import { clamp, type Point, polar } from "../../engine/layout/geometry";
import { sampled } from "../../picture/polyline";
import { type Ring, nodeAt } from "./ring";

export const ROW_RADIUS = 31;
const LANE_WIDTH = 68;
/** From one node to the next, along the innermost lane. */
const STRETCH_LENGTH = 175;
const LEAST_INNER_RADIUS = 118;
const HALF_SUPPORT_WIDTH = 2;
/** The share of a stretch, at each end, in which a support keeps its lane. */
const KEEPS_LANE = 0.15;
const PIECES = { support: 36, rim: 8 };

export class RingShape {
  readonly middle: number;
  /** From the centre to the outermost lane. */
  readonly outside: number;

  constructor(
    private readonly ring: Ring,
    leastInnerRadius = LEAST_INNER_RADIUS,
  ) {
    const lanes = ring.reduce((most, { rows }) => Math.max(most, rows.length), 0);
    const halfWidth = (LANE_WIDTH * (lanes - 1)) / 2;
    this.middle = halfWidth + Math.max(leastInnerRadius, (STRETCH_LENGTH * ring.length) / (2 * Math.PI));
    this.outside = this.middle + halfWidth;
  }

  /** The last stretch, which has the twist, is centred at the top. */
  angle(node: number): number {
    return (2 * Math.PI * (node + 0.5)) / this.ring.length;
  }

  lane(node: number, row: string): number {
    const { rows } = nodeAt(this.ring, node);
    return this.outside - LANE_WIDTH * rows.indexOf(row);
  }

  place(node: number, row: string): Point {
    return polar(this.lane(node, row), this.angle(node));
  }

  /** The outer edge of the stretch from a node to the next. */
  rim(node: number): Point[] {
    return sampled(PIECES.rim, (share) => polar(this.outside + HALF_SUPPORT_WIDTH, this.angle(node + share)));
  }

  /** From a row of a node to a row of the next. It changes lane in the middle of the stretch. */
  support(node: number, from: string, to: string): Point[] {
    const start = this.lane(node, from);
    const end = this.lane(node + 1, to);
    return sampled(PIECES.support, (share) => {
      const changed = clamp((share - KEEPS_LANE) / (1 - 2 * KEEPS_LANE), 0, 1);
      const eased = (1 - Math.cos(Math.PI * changed)) / 2;
      return polar(start + (end - start) * eased, this.angle(node + share));
    });
  }
}
