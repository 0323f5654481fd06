// The shaded areas between two series, and where their names go.
import { type Box, boxesMeet, clamp, type Point } from "../../engine/layout/geometry";
import type { PlotArea } from "./axes";

/** The area between two series that have the same x values. */
export interface Gap {
  name: string;
  /** That of the lower series. */
  look: string;
  upper: Point[];
  lower: Point[];
}

/** A gap is named only if it is this high somewhere, in the units of the y axis. */
const LEAST_NAMED_HEIGHT = 0.1;
const LABEL_REM = { letterWidth: 0.6, height: 1.5 };

/** The centre of a gap's area, or nothing if it is too thin to name. */
function centreOf({ upper, lower }: Gap): Point | undefined {
  const columns = upper.map(({ x, y }, index) => {
    const floor = lower[index]?.y ?? y;
    const height = y - floor;
    const width = (upper[index + 1]?.x ?? x) - (upper[index - 1]?.x ?? x);
    return { x, y: (y + floor) / 2, height, area: height * width };
  });
  if (!columns.some(({ height }) => height >= LEAST_NAMED_HEIGHT)) return undefined;
  const total = columns.reduce((sum, { area }) => sum + area, 0);
  const mean = (axis: "x" | "y"): number => columns.reduce((sum, one) => sum + (one[axis] * one.area) / total, 0);
  return { x: mean("x"), y: mean("y") };
}

export function gapLabelsOf(gaps: Gap[], { left, right, rem, toX, toY }: PlotArea): (Box & { gap: Gap })[] {
  const labels: (Box & { gap: Gap })[] = [];
  for (const gap of gaps) {
    const centre = centreOf(gap);
    if (!centre) continue;
    const width = LABEL_REM.letterWidth * rem * gap.name.length;
    const height = LABEL_REM.height * rem;
    const x = clamp(toX(centre.x), left + width / 2, right - width / 2);
    const label = { gap, width, height, x, y: toY(centre.y) };
    // In a narrow plot two names can overlap, and the later one then goes below.
    const overlapped = labels.find((other) => boxesMeet(label, other));
    labels.push(overlapped ? { ...label, y: overlapped.y + overlapped.height } : label);
  }
  return labels;
}
