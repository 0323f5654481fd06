// Where the parts of an unfolded ring go. Rows stand in lanes, and threads run round between them.
import { clamp, type Point, polar } from "../../engine/layout/geometry";
import { sampled } from "../../picture/polyline";
import { type Ring, stationAt } from "./ring";

export const ROW_RADIUS = 31;
const LANE_WIDTH = 68;
/** From one station to the next, along the innermost lane. */
const STRETCH_LENGTH = 175;
const LEAST_INNER_RADIUS = 118;
const HALF_THREAD_WIDTH = 2;
/** The share of a stretch, at each end, in which a thread keeps its lane. */
const KEEPS_LANE = 0.15;
const PIECES = { thread: 36, rim: 8 };

export class RingShape {
  readonly middle: number;
  /** From the centre to the outermost lane. */
  readonly outside: number;

  constructor(private readonly ring: Ring) {
    const lanes = ring.reduce((most, { rows }) => Math.max(most, rows.length), 0);
    const halfWidth = (LANE_WIDTH * (lanes - 1)) / 2;
    this.middle = halfWidth + Math.max(LEAST_INNER_RADIUS, (STRETCH_LENGTH * ring.length) / (2 * Math.PI));
    this.outside = this.middle + halfWidth;
  }

  /** The last stretch, which has the twist, is centred at the top. */
  angle(station: number): number {
    return (2 * Math.PI * (station + 0.5)) / this.ring.length;
  }

  lane(station: number, row: string): number {
    const { rows } = stationAt(this.ring, station);
    return this.outside - LANE_WIDTH * rows.indexOf(row);
  }

  place(station: number, row: string): Point {
    return polar(this.lane(station, row), this.angle(station));
  }

  /** The outer edge of the stretch from a station to the next. */
  rim(station: number): Point[] {
    return sampled(PIECES.rim, (share) => polar(this.outside + HALF_THREAD_WIDTH, this.angle(station + share)));
  }

  /** From a row of a station to a row of the next. It changes lane in the middle of the stretch. */
  thread(station: number, from: string, to: string): Point[] {
    const start = this.lane(station, from);
    const end = this.lane(station + 1, to);
    return sampled(PIECES.thread, (share) => {
      const changed = clamp((share - KEEPS_LANE) / (1 - 2 * KEEPS_LANE), 0, 1);
      const eased = (1 - Math.cos(Math.PI * changed)) / 2;
      return polar(start + (end - start) * eased, this.angle(station + share));
    });
  }
}
