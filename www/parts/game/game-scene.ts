// The game's graph as data: a scene whose labels say what each vertex demands, and a chip for each variable.
import type { Formula } from "../../engine/formula";
import { boxesMeet, type Disc } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { Sliced } from "../../engine/slices";
import { arranging, type Arrangement } from "../../picture/arrange/arrange";
import { hubOf, likelyHub } from "../../picture/arrange/arranged";
import { LEAST_RADIUS_PX } from "../../picture/dial-shape";
import { leastFontSize, type Scene, sceneOf, type Subject } from "../../picture/scene";
import { wrapped } from "../../picture/text";
import { nameOnly, fullWordings, type Wording, wordingOf } from "../../picture/wording";
import { FRAMING } from "../../state/screen/framing";
import type { Size } from "../../ui/size";
import { crowdScene } from "../graph/crowd";
import { type Chip, chipsOf } from "./chips";

/** With more edges than this the chips would hide the graph, so only the buttons beside it are offered. */
const CHIPS_UP_TO_EDGES = 40;
/** The widths that a vertex's demand may be wrapped to, the preferred one first. */
const DEMAND_EMS = { wide: [13, 7], narrow: [10, 7] };
const WIDE_FROM_REM = 36;
/** Space above and below a small graph, for a chip on an edge that bends outwards. */
const MARGIN_REM = 0.6;
/** From this size a parity graph needs all the space for its chips, so a label is only a name in the smallest type. */
export const LARGE_FROM_VERTICES = 9;
/** The dials are smaller than elsewhere, which leaves space for the chips, and for the shade or larger words. */
export const DIAL_SHARE = 0.78;
const WANTED_FONT_REM = 1.1;

export interface GameFormula {
  formula: Formula;
  /** What each vertex's clauses say, in lines. */
  demands: string[][];
  isParity: boolean;
}

export interface GameScene {
  subject: Subject;
  scene: Scene;
  chips: Chip[];
}

function isLargeParity({ formula, isParity }: GameFormula): boolean {
  return isParity && formula.summary.vertices >= LARGE_FROM_VERTICES;
}

function isWide({ width, rem }: Size): boolean {
  return width >= WIDE_FROM_REM * rem;
}

function subjectOf(game: GameFormula, size: Size): Subject {
  const { formula, demands, isParity } = game;
  const widths = DEMAND_EMS[isWide(size) ? "wide" : "narrow"];
  const hub = hubOf(formula);
  const wordings = (vertex: number, fontSize: number): Wording[] => {
    const variables = formula.variablesOf(vertex);
    const labelOf = (lines: string[], font = fontSize): Wording => wordingOf(formula, vertex, [[]], font, lines);
    // A hub's demand does not fit in the middle of its wheel, so it goes in the caption.
    if (vertex === hub) return [nameOnly(formula, vertex, fontSize)];
    if (isLargeParity(game)) return [nameOnly(formula, vertex, leastFontSize(size))];
    // The chips on its three edges name the variables, and its dial says the rest.
    if (isParity && variables.length === 3) return [nameOnly(formula, vertex, fontSize)];
    const lines = demands[vertex] ?? [];
    if (lines.length === 0) return fullWordings(formula, vertex, variables, fontSize);
    // On a phone, large words would squeeze the graph until the chips did not fit on its edges.
    const font = isWide(size) ? fontSize : leastFontSize(size);
    const wrappedTo = (ems: number): string[] => lines.flatMap((line) => wrapped(line, ems));
    return widths.map((ems) => labelOf(wrappedTo(ems), font));
  };
  return { name: (variable) => formula.name(variable), variablesOf: (vertex) => formula.variablesOf(vertex), wordings };
}

function withDiscs(arrangement: Arrangement, change: (disc: Disc) => Disc): Arrangement {
  return { ...arrangement, discs: new Map(Array.from(arrangement.discs, ([vertex, disc]) => [vertex, change(disc)])) };
}

function shrunk(disc: Disc): Disc {
  return { ...disc, radius: Math.max(DIAL_SHARE * disc.radius, Math.min(disc.radius, LEAST_RADIUS_PX)) };
}

function* arrangeWithMargin(game: GameFormula, subject: Subject, size: Size): Sliced<Arrangement> {
  const { formula } = game;
  const margin = isLargeParity(game) ? 0 : MARGIN_REM * size.rem;
  const graph = { subject, vertices: formula.summary.vertices, likelyHub: likelyHub(formula) };
  const inner = yield* arranging(graph, { ...size, height: size.height - 2 * margin });
  return withDiscs({ ...inner, size }, (disc) => ({ ...disc, y: disc.y + margin }));
}

/** `layout` is that of a graph too large to be arranged for its frame. */
export function* gameSceneOf(game: GameFormula, size: Size, layout?: Layout): Sliced<GameScene> {
  const subject = subjectOf(game, size);
  if (layout) return { subject, scene: crowdScene(game.formula, layout, size, FRAMING.initial, "needed"), chips: [] };

  const arrangement = yield* arrangeWithMargin(game, subject, size);
  const usual = sceneOf(subject, arrangement);
  if (usual.edges.length > CHIPS_UP_TO_EDGES) return { subject, scene: usual, chips: [] };

  const fontSize = isWide(size) ? Math.max(usual.fontSize, WANTED_FONT_REM * size.rem) : usual.fontSize;
  const compact = sceneOf(subject, { ...withDiscs(arrangement, shrunk), fontSize });
  const edges = compact.edges.map((edge) => ({ ...edge, faded: false, label: undefined }));
  // In a parity formula the labels stay where they were, outside the shade.
  const labelled = compact.isClean && !game.isParity ? compact : usual;
  const scene = { ...labelled, discs: compact.discs, edges };
  const chips = chipsOf(subject, scene);
  const uncovered = [...scene.labels].filter(([, label]) => !chips.some((chip) => boxesMeet(chip, label)));
  return { subject, scene: { ...scene, labels: new Map(uncovered) }, chips };
}
