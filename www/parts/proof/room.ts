// Finds room for the words in a proof's picture.
import { clamp, distance, type Point, polar } from "../../engine/layout/geometry";
import type { Size } from "../../ui/size";
import { type Box, overlap, textWidth } from "../graph/labels";

export const CAPTION_EMS = 10.5;
export const LINE_HEIGHT = 1.22;
const DIRECTIONS = Array.from({ length: 16 }, (_, index) => polar(1, (index * Math.PI) / 8));

/** The graph's estimate is made for names, and running text is narrower. */
export const proseWidth = (text: string, fontSize: number): number => 0.9 * textWidth(text, fontSize);

/** Breaks a text into lines of about equal length. */
export function wrapped(text: string | undefined, ems: number): string[] {
  if (!text) return [];
  const whole = proseWidth(text, 1);
  const aim = whole / Math.ceil(whole / ems);
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.at(-1);
    if (line !== undefined && proseWidth(line, 1) + proseWidth(word, 0.5) < aim)
      lines[lines.length - 1] = `${line} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function captionSize(head: string, lines: string[], fontSize: number): Pick<Box, "width" | "height"> {
  const widths = [textWidth(head, fontSize), ...lines.map((line) => proseWidth(line, fontSize))];
  return { width: Math.max(...widths) + 0.5 * fontSize, height: (widths.length * LINE_HEIGHT + 0.15) * fontSize };
}

/** The part of a panel that is still free. */
export class Room {
  private readonly taken: Box[] = [];

  /** @param ink Points along the edges, which words would rather not cover. */
  constructor(
    private readonly size: Size,
    private readonly discs: Point[],
    private readonly radius: number,
    private readonly ink: Point[],
  ) {}

  /** Spots round a vertex, the best first: those that face `outwards`. */
  static around(centre: Point, reach: number, shape: Pick<Box, "width" | "height">, outwards: Point): Box[] {
    const facing = ({ x, y }: Point): number => x * outwards.x + y * outwards.y + (Math.abs(x * y) < 0.01 ? 0.3 : 0);
    const push = (component: number): number => clamp(1.6 * component, -1, 1) / 2;
    return DIRECTIONS.toSorted((a, b) => facing(b) - facing(a)).map(({ x, y }) => ({
      x: centre.x + x * reach + push(x) * shape.width,
      y: centre.y + y * reach + push(y) * shape.height,
      ...shape,
    }));
  }

  private inFrame(box: Box): Box {
    const { width, height } = this.size;
    return {
      ...box,
      x: clamp(box.x, box.width / 2, width - box.width / 2),
      y: clamp(box.y, box.height / 2, height - box.height / 2),
    };
  }

  /** Roughly the area of the words and vertices that a box would cover. */
  private covered(box: Box): number {
    const intoDisc = (centre: Point): number => {
      const nearest = {
        x: clamp(centre.x, box.x - box.width / 2, box.x + box.width / 2),
        y: clamp(centre.y, box.y - box.height / 2, box.y + box.height / 2),
      };
      return Math.max(0, this.radius - distance(centre, nearest)) * 2 * this.radius;
    };
    const words = this.taken.reduce((sum, other) => sum + overlap(box, other), 0);
    return 2 * words + this.discs.reduce((sum, centre) => sum + intoDisc(centre), 0);
  }

  /** Takes the spot that covers least, and of equals the earliest. */
  claim(spots: Box[], mindInk = true): Box {
    const inkUnder = (box: Box): number =>
      this.ink.filter(({ x, y }) => Math.abs(x - box.x) < box.width / 2 && Math.abs(y - box.y) < box.height / 2).length;
    const costed = spots.map((spot, rank) => {
      const box = this.inFrame(spot);
      return { box, cost: this.covered(box) + (mindInk ? 30 * inkUnder(box) : 0) + 3 * rank };
    });
    const { box } = costed.reduce((best, next) => (next.cost < best.cost ? next : best));
    this.taken.push(box);
    return box;
  }

  /** Likewise, but only a spot that covers nothing. */
  offer(spots: Box[], mindInk = true): Box | undefined {
    const free = spots.filter((spot) => this.covered(this.inFrame(spot)) === 0);
    return free.length > 0 ? this.claim(free, mindInk) : undefined;
  }
}
