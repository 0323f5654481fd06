// Asks the workers for proofs, and makes them ready to draw.
import { proxy } from "comlink";
import type { Formula } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import type { Attempt, Findings, FoundProof, HandMove, Root, Story } from "../../engine/workers/proofs";
import { withNames } from "../../words/placeholders";
import { isDrawnByCase } from "./flow";

export interface Drawn {
  story: Story;
  /** What is drawn at a time: one case, as many vertices as can be read, or all of them however many. */
  part: "case" | "readable" | "all";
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

export async function findProofs(
  formula: Formula,
  root: Root | undefined,
  signal: AbortSignal,
  report: (progress: number) => void,
): Promise<DrawnFindings> {
  const found = await inSolver((solver) => solver.proofs(formula.packed, root, proxy(report)), signal);
  const proofs = found.proofs.map((proof): DrawnProof => ({
    ...proof,
    story: named(formula, proof.story),
    part: isDrawnByCase(proof) ? "case" : "readable",
  }));
  return { ...found, proofs };
}

/** Rejects, with the reason, if a move cannot be made. */
export async function attemptOf(formula: Formula, root: Root | undefined, moves: HandMove[]): Promise<Attempt> {
  const attempt = await inSolver((solver) => solver.attempt(formula.packed, root, moves));
  return { ...attempt, story: named(formula, attempt.story) };
}
