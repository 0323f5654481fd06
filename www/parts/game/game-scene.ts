// The game's graph as data: a scene whose labels say what each vertex demands, and a chip for each variable.
import type { Formula } from "../../engine/formula";
import type { Disc } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import { arrange } from "../../picture/arrange";
import { arranged } from "../../picture/arranged";
import { type Scene, sceneOf, type Subject } from "../../picture/scene";
import { wrapped } from "../../picture/text";
import { spellings, type Wording, wordingOf } from "../../picture/wording";
import { FRAMING } from "../../state/screen/framing";
import type { Size } from "../../ui/size";
import { crowdScene } from "../graph/scene";
import { type Chip, chipsOf } from "./chips";

/** With more edges than this the chips would hide the graph, and the buttons beside it have to do. */
const CHIPS_UP_TO_EDGES = 40;
/** The widths that a vertex's demand is wrapped to, in turn. */
const DEMAND_EMS = [10, 7];
/** The dials are smaller than elsewhere, which leaves room for the chips and the shade. */
export const DIAL_SHARE = 0.78;
const LEAST_RADIUS_PX = 14;

export interface GameScene {
  subject: Subject;
  scene: Scene;
  chips: Chip[];
}

function subjectOf(formula: Formula, demands: string[][]): Subject {
  const wordings = (vertex: number, fontSize: number): Wording[] => {
    const lines = demands[vertex] ?? [];
    if (lines.length === 0) return spellings(formula, vertex, formula.variablesOf(vertex), fontSize);
    const wrappedTo = (ems: number): string[] => lines.flatMap((line) => wrapped(line, ems));
    return DEMAND_EMS.map((ems) => wordingOf(formula, vertex, [[]], fontSize, wrappedTo(ems)));
  };
  return { name: (variable) => formula.name(variable), variablesOf: (vertex) => formula.variablesOf(vertex), wordings };
}

function shrunk(disc: Disc): Disc {
  return { ...disc, radius: Math.max(DIAL_SHARE * disc.radius, Math.min(disc.radius, LEAST_RADIUS_PX)) };
}

/** `layout` is that of a graph too large to be arranged for its frame. */
export function gameSceneOf(formula: Formula, demands: string[][], size: Size, layout?: Layout): GameScene {
  const subject = subjectOf(formula, demands);
  if (layout) return { subject, scene: crowdScene(formula, layout, size, FRAMING.initial, "needed"), chips: [] };

  const likelyHub = arranged(formula, size).hub;
  const arrangement = arrange({ subject, vertices: formula.summary.vertices, likelyHub }, size);
  const plain = sceneOf(subject, arrangement);
  if (plain.edges.length > CHIPS_UP_TO_EDGES) return { subject, scene: plain, chips: [] };

  const smaller = new Map(Array.from(arrangement.discs, ([vertex, disc]) => [vertex, shrunk(disc)]));
  const { discs, edges } = sceneOf(subject, { ...arrangement, discs: smaller });
  const scene = { ...plain, discs, edges: edges.map((edge) => ({ ...edge, faded: false, label: undefined })) };
  return { subject, scene, chips: chipsOf(subject, scene) };
}
