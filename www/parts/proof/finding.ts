// Asks the workers for proofs, and makes them ready to draw.
import { proxy } from "comlink";
import type { Formula } from "../../engine/formula";
import type { Layout } from "../../engine/layout/layout";
import { withNames } from "../../engine/placeholders";
import { unpaged } from "../../engine/workers/pages";
import { inSolver } from "../../engine/workers/pools";
import type {
  Attempt,
  Findings,
  FoundProof,
  HandMove,
  Root,
  Story,
  StoryFrame,
  StoryTable,
} from "../../engine/workers/proofs";
import { isDrawnByCase } from "./flow";

export interface Drawn {
  story: Story;
  /** What is drawn at a time: one case, as many vertices as can be read, or all of them however many. */
  part: "case" | "readable" | "all";
  /** For all of a graph that is too large to be arranged. */
  layout?: Layout | undefined;
}

export type DrawnProof = FoundProof & Drawn;
export type DrawnFindings = Omit<Findings, "proofs"> & { proofs: DrawnProof[] };

function naming(formula: Formula): { table: (one: StoryTable) => StoryTable; frame: (one: StoryFrame) => StoryFrame } {
  const inWords = (text: string): string => withNames(text, formula);
  return {
    table: (table) => ({ ...table, says: table.says && inWords(table.says) }),
    frame: (frame) => ({ ...frame, sentence: inWords(frame.sentence) }),
  };
}

export async function findProofs(
  formula: Formula,
  root: Root | undefined,
  signal: AbortSignal,
  report: (progress: number) => void,
): Promise<DrawnFindings> {
  const found = await inSolver((solver) => solver.pagedProofs(formula.packed, root, proxy(report)), signal);
  const named = naming(formula);
  const proofs: DrawnProof[] = [];
  for (const { story, ...rest } of found.proofs) {
    const tables = await unpaged(story.tables, signal, named.table);
    const frames = await unpaged(story.frames, signal, named.frame);
    const proof = { ...rest, story: { ...story, tables, frames } };
    proofs.push({ ...proof, part: isDrawnByCase(proof) ? "case" : "readable" });
  }
  return { ...found, proofs };
}

/** Rejects, with the reason, if a move cannot be made. */
export async function attemptOf(formula: Formula, root: Root | undefined, moves: HandMove[]): Promise<Attempt> {
  const attempt = await inSolver((solver) => solver.attempt(formula.packed, root, moves));
  const { story } = attempt;
  const named = naming(formula);
  return {
    ...attempt,
    story: { ...story, tables: story.tables.map(named.table), frames: story.frames.map(named.frame) },
  };
}
