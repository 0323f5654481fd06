// The places that a label can take round its vertex.
import type { Box, Disc, Extent, Point } from "../engine/layout/geometry";

/** Between a vertex's rim and its label, in pixels. It leaves room for a halo. */
export const LABEL_GAP = 6;
/** Any other vertex must be this much farther from a label than its own is. */
export const LABEL_MARGIN = 7;

export interface Side {
  /** From the vertex's centre to the label's nearest point. */
  direction: Point;
  /** From that point to the label's centre, in halves of the label. */
  shift: Point;
  /** How much less natural it is than straight below. */
  cost: number;
}

function mirrored([x, y]: [number, number], [shiftX, shiftY]: [number, number], cost: number): Side[] {
  const signs = (component: number): number[] => (component === 0 ? [1] : [1, -1]);
  return signs(shiftY).flatMap((down) =>
    signs(shiftX).map((across) => ({
      direction: { x: x * across, y: y * down },
      shift: { x: shiftX * across, y: shiftY * down },
      cost,
    })),
  );
}

/** Below and above, left and right, below and above but off centre, and two kinds of corner. */
export const SIDES: Side[] = [
  ...mirrored([0, 1], [0, 1], 0),
  ...mirrored([1, 0], [1, 0], 0.1),
  ...mirrored([0, 1], [0.7, 1], 0.15),
  ...mirrored([0.71, 0.71], [1, 1], 0.2),
  ...mirrored([0.93, 0.38], [1, 1], 0.25),
];

export const BELOW = SIDES[0] as Side;

export function beside(disc: Disc, { direction, shift }: Side, { width, height }: Extent): Box {
  const reach = disc.radius + LABEL_GAP;
  return {
    x: disc.x + direction.x * reach + (shift.x * width) / 2,
    y: disc.y + direction.y * reach + (shift.y * height) / 2,
    width,
    height,
  };
}
