// Where the parts of an unfolded ring go. Rows stand in lanes, and threads run round between them.
import { clamp, type Point, polar } from "../../engine/layout/geometry";
import { type Ring, stationAt } from "./ring";

export const ROW_RADIUS = 31;
const LANE = 68;
const STRETCH = 175;
const SAMPLES = 36;

export class RingShape {
  readonly middle: number;
  /** From the centre to the outermost lane. */
  readonly outside: number;

  constructor(private readonly ring: Ring) {
    const halfWidth = (LANE * (ring.reduce((most, { rows }) => Math.max(most, rows.length), 0) - 1)) / 2;
    this.middle = halfWidth + Math.max(118, (STRETCH * ring.length) / (2 * Math.PI));
    this.outside = this.middle + halfWidth;
  }

  /** The last stretch, which has the twist, is centred at the top. */
  angle(station: number): number {
    return (2 * Math.PI * (station + 0.5)) / this.ring.length;
  }

  lane(station: number, row: string): number {
    const { rows } = stationAt(this.ring, station);
    return this.outside - LANE * rows.indexOf(row);
  }

  place(station: number, row: string): Point {
    return polar(this.lane(station, row), this.angle(station));
  }

  /** The outer edge of the stretch from a station to the next. */
  rim(station: number): Point[] {
    return Array.from({ length: 9 }, (_, eighth) => polar(this.outside + 2, this.angle(station + eighth / 8)));
  }

  /** From a row of a station to a row of the next. It changes lane in the middle of the stretch. */
  thread(station: number, from: string, to: string): Point[] {
    const start = this.lane(station, from);
    const end = this.lane(station + 1, to);
    return Array.from({ length: SAMPLES + 1 }, (_, sample) => {
      const share = sample / SAMPLES;
      const turned = (1 - Math.cos(Math.PI * clamp((share - 0.15) / 0.7, 0, 1))) / 2;
      return polar(start + (end - start) * turned, this.angle(station + share));
    });
  }
}
