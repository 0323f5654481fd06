// Asks the workers for proofs, and makes them ready to draw.
import { proxy } from "comlink";
import type { Formula } from "../../engine/formula";
import type { Point } from "../../engine/layout/geometry";
import { inLayout, inSolver } from "../../engine/workers/pools";
import type { Attempt, Findings, FoundProof, HandMove, Root, Story } from "../../engine/workers/proofs";
import { withNames } from "../../words/placeholders";
import { isDrawnByCase } from "./flow";
import { linksOf } from "./links";
import { momentAt } from "./moment";

/** A story with a place for each vertex that it starts with. One that is drawn a case at a time has none. */
export interface Drawn {
  story: Story;
  points: Point[] | undefined;
}

export type DrawnProof = FoundProof & Drawn;
export type DrawnFindings = Omit<Findings, "proofs"> & { proofs: DrawnProof[] };

function named(formula: Formula, story: Story): Story {
  const inWords = (text: string): string => withNames(text, (variable) => formula.name(variable));
  return {
    ...story,
    tables: story.tables.map((table) => ({ ...table, says: table.says && inWords(table.says) })),
    frames: story.frames.map((frame) => ({ ...frame, sentence: inWords(frame.sentence) })),
  };
}

/** With every vertex in play, they stand where Explore has them. */
async function pointsOf(formula: Formula, story: Story, signal: AbortSignal): Promise<Point[]> {
  const { start } = story;
  if (start.length === formula.summary.vertices && formula.tier !== "tiles")
    return (formula.layout.value ?? (await formula.layOut(signal))).points;
  const index = new Map(start.map(({ vertex }, place) => [vertex, place]));
  const triples = linksOf(momentAt(story, 0).tables).flatMap(({ ends, shared }) => [
    ...ends.map((vertex) => index.get(vertex) ?? 0),
    shared.length,
  ]);
  return (await inLayout((worker) => worker.layOut(start.length, Uint32Array.from(triples)), signal)).points;
}

export async function findProofs(
  formula: Formula,
  root: Root | undefined,
  signal: AbortSignal,
  report: (progress: number) => void,
): Promise<DrawnFindings> {
  const found = await inSolver((solver) => solver.proofs(formula.packed, root, proxy(report)), signal);
  const proofs: DrawnProof[] = [];
  for (const proof of found.proofs) {
    const points = isDrawnByCase(proof) ? undefined : await pointsOf(formula, proof.story, signal);
    proofs.push({ ...proof, story: named(formula, proof.story), points });
  }
  return { ...found, proofs };
}

/** Rejects, with the reason, if a move cannot be made. */
export async function attemptOf(formula: Formula, root: Root | undefined, moves: HandMove[]): Promise<Attempt> {
  const attempt = await inSolver((solver) => solver.attempt(formula.packed, root, moves));
  return { ...attempt, story: named(formula, attempt.story) };
}
