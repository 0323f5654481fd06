// A formula's graph, arranged for a frame. A search takes a while, so the latest few are kept.
import type { Formula } from "../engine/formula";
import type { Point } from "../engine/layout/geometry";
import { level } from "../engine/rows";
import type { Size } from "../ui/size";
import { arrange, type Arrangement } from "./arrange";

/** A frame is rounded down to this many pixels, so that a small change of its size moves nothing. */
const FRAME_STEP = 16;
const KEPT = 4;

const kept = new WeakMap<Formula, Map<string, Arrangement>>();

/** The vertex that starts with fewer rows than any other, since that one imposes on the rest. */
export function likelyHub({ instance }: Formula): number | undefined {
  const levels = Array.from(instance.initialRows(), level);
  const fewest = Math.min(...levels);
  return levels.indexOf(fewest) === levels.lastIndexOf(fewest) ? levels.indexOf(fewest) : undefined;
}

export function arranged(formula: Formula, size: Size, anchors?: Point[]): Arrangement {
  const roundedDown = (length: number): number => Math.max(FRAME_STEP, length - (length % FRAME_STEP));
  const frame = { width: roundedDown(size.width), height: roundedDown(size.height), rem: size.rem };
  const key = [frame.width, frame.height, frame.rem, anchors !== undefined].join();
  const earlier = [...(kept.get(formula) ?? [])];
  const graph = { subject: formula, vertices: formula.summary.vertices, likelyHub: likelyHub(formula), anchors };
  const arrangement = new Map(earlier).get(key) ?? arrange(graph, frame);
  kept.set(formula, new Map([...earlier.slice(1 - KEPT), [key, arrangement]]));

  const shift = { x: (size.width - frame.width) / 2, y: (size.height - frame.height) / 2 };
  const discs = Array.from(arrangement.discs.values(), ({ x, y, radius }) => ({
    x: x + shift.x,
    y: y + shift.y,
    radius,
  }));
  return { ...arrangement, size, discs: new Map(discs.entries()) };
}
