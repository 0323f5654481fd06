// The jobs behind "why?": loops, proofs, and what a table says.
import {
  type Attempt,
  type HandMove,
  type Instance,
  type ProofKind,
  type ProofShortfall,
  type ProofSize,
  type Story,
  type StoryFrame,
  type StoryTable,
} from "../../../pkg/nabla_sat";
import { paged, type Pages } from "./pages";
import { using, withPacked } from "./using";

export type { Attempt, HandMove, ProofKind, ProofShortfall, ProofSize, Story, StoryFrame, StoryTable };
export type { StoryCase } from "../../../pkg/nabla_sat";

/** How many rows are tried for a loop before the first is taken. */
const SHOWCASE_TRIES = 12;

/** One row of one vertex. */
export interface Root {
  vertex: number;
  row: string;
}

export interface FoundProof {
  /** Absent where ∇ needs no other move. */
  kind: ProofKind | undefined;
  size: ProofSize;
  story: Story;
}

export interface Findings {
  /** Whether there is a model, or one with the row. */
  inModel: boolean;
  /** The one that is simpler to follow comes first. */
  proofs: FoundProof[];
  /** Where there is neither a model nor a proof, what stopped the search. */
  shortfall: ProofShortfall | undefined;
}

export interface Loop {
  cycle: number[];
  root: Root;
}

/** Only the page knows the variables' names, so the texts carry their numbers in braces. */
const placeholder = (variable: number): string => `{${variable}}`;

function kindOf({ cases, merges }: ProofSize): ProofKind | undefined {
  if (cases > 1) return "cases";
  return merges > 0 ? "merges" : undefined;
}

export function proofs(packed: Uint8Array, row: Root | undefined, progress: (share: number) => unknown): Findings {
  return withPacked(packed, (instance) => {
    const search = (by?: ProofKind): Findings =>
      using(instance.prove({ row, by, progress: (share) => void progress(share) }), (report) => {
        const size = report.size();
        const story = report.story(placeholder);
        return {
          inModel: report.answer === "SAT",
          proofs: size && story ? [{ kind: kindOf(size), size, story }] : [],
          shortfall: report.shortfall(),
        };
      });
    const found = search();
    const kind = found.proofs[0]?.kind;
    if (!kind) return found;
    const byOtherKind = search(kind === "cases" ? "merges" : "cases");
    found.proofs.push(...byOtherKind.proofs.filter((proof) => proof.kind));
    return found;
  });
}

export type PagedStory = Omit<Story, "tables" | "frames"> & { tables: Pages<StoryTable>; frames: Pages<StoryFrame> };
type PagedFindings = Omit<Findings, "proofs"> & { proofs: (Omit<FoundProof, "story"> & { story: PagedStory })[] };

/** A story can have 100,000 steps. */
export function pagedProofs(...search: Parameters<typeof proofs>): PagedFindings {
  const found = proofs(...search);
  const inPages = (story: Story): PagedStory => ({
    ...story,
    tables: paged(story.tables),
    frames: paged(story.frames),
  });
  return { ...found, proofs: found.proofs.map((proof) => ({ ...proof, story: inPages(proof.story) })) };
}

export function attempt(packed: Uint8Array, row: Root | undefined, moves: HandMove[]): Attempt {
  return withPacked(packed, (instance) => instance.proveByHand(moves, { row }, placeholder));
}

function cycleThrough(instance: Instance, { vertex, row }: Root, inModel: boolean): Iterable<number> | undefined {
  if (!inModel) return instance.loopWitness(vertex, row);
  const explanation = instance.explain(vertex, row);
  return "cycle" in explanation ? explanation.cycle : undefined;
}

/** The loop that settles a row one way or the other or, without a row, one that refutes the whole formula. */
export function loop(packed: Uint8Array, row: Root | undefined, inModel: boolean): Loop | undefined {
  return withPacked(packed, (instance) => {
    const found = row ? cycleThrough(instance, row, inModel) : instance.refutingLoop();
    const cycle = [...(found ?? [])];
    const [vertex] = cycle;
    if (vertex === undefined) return undefined;
    return { cycle, root: row ?? { vertex, row: instance.steadyRows(vertex)[0] ?? "" } };
  });
}

/** A good row to show first: a phantom if there is one, and one on a loop if that turns up early. */
export function showcase(packed: Uint8Array, phantomRows: Uint8Array): Root | undefined {
  const inModel = phantomRows.every((rows) => rows === 0);
  return withPacked(packed, (instance) => {
    const roots: Root[] = [];
    for (const [vertex, rows] of phantomRows.entries()) {
      if (roots.length >= SHOWCASE_TRIES) break;
      const labels = inModel ? instance.steadyRows(vertex) : instance.rowLabels(vertex, rows);
      roots.push(...labels.map((row) => ({ vertex, row })));
    }
    return roots.find((root) => cycleThrough(instance, root, inModel)) ?? roots[0];
  });
}
