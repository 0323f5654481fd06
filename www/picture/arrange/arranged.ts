// A formula's graph, arranged for a frame. A search takes a while, so the latest few are kept.
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import type { Formula } from "../../engine/formula";
import type { Point } from "../../engine/layout/geometry";
import { level } from "../../engine/rows";
import type { Sliced } from "../../engine/slices";
import type { Size } from "../../ui/size";
import { type Arrangement, arranging, type Graph, shapeOf } from "./arrange";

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

function graphOf(formula: Formula): Graph {
  return { subject: formula, vertices: formula.summary.vertices, likelyHub: likelyHub(formula) };
}

/** The vertex in the middle, if the graph is drawn as a wheel. */
export function hubOf(formula: Formula): number | undefined {
  return formula.summary.vertices <= VERTICES_UP_TO.arranged ? shapeOf(graphOf(formula)).rosette?.hub : undefined;
}

export function* arranged(formula: Formula, size: Size, anchors?: Point[]): Sliced<Arrangement> {
  const roundedDown = (length: number): number => Math.max(FRAME_STEP, length - (length % FRAME_STEP));
  const frame = { width: roundedDown(size.width), height: roundedDown(size.height), rem: size.rem };
  const key = [frame.width, frame.height, frame.rem, anchors !== undefined].join();
  const earlier = kept.get(formula) ?? new Map<string, Arrangement>();
  const arrangement = earlier.get(key) ?? (yield* arranging({ ...graphOf(formula), anchors }, frame));
  kept.set(formula, new Map([...earlier, [key, arrangement] as const].slice(-KEPT)));

  const shift = { x: (size.width - frame.width) / 2, y: (size.height - frame.height) / 2 };
  const discs = Array.from(arrangement.discs.values(), ({ x, y, radius }) => ({
    x: x + shift.x,
    y: y + shift.y,
    radius,
  }));
  return { ...arrangement, size, discs: new Map(discs.entries()) };
}
