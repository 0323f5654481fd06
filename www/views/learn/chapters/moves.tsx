// The two moves of a proof, one at a time.
import type { JSX } from "preact";
import { bareRing } from "../../../engine/bare-ring";
import type { Formula } from "../../../engine/formula";
import { TWIN_LINKS } from "../../../engine/twin-rings";
import type { HandMove } from "../../../engine/workers/proofs";
import type { ProofProgress } from "../../../parts/proof/hand-prover";
import { learn } from "../../../state/screen/screen";
import type { Mark } from "../asking/answer";
import { useExample, withLoaded } from "../live";
import { Proving } from "../proving";

const PROPAGATE: HandMove = { kind: "propagate" };
const BY_MERGES: HandMove[] = [
  { kind: "merge", first: 0, second: 1 },
  { kind: "merge", first: 2, second: 3 },
  PROPAGATE,
];
const BY_CASES: HandMove[] = [{ kind: "split", variable: 1 }, PROPAGATE, PROPAGATE];
const MERGES_NEEDED = 2;

function markMerges({ complete, moves }: ProofProgress): Mark | undefined {
  if (complete)
    return { right: true, says: "That is a proof. But each variable that a merge keeps can double its rows." };
  return moves > MERGES_NEEDED ? { says: "Continue, or undo and merge d₁ with d₂, then d₃ with d₄." } : undefined;
}

export function Merging(): JSX.Element {
  // A link may hold a proof that was begun with splits.
  const hasSplit = learn.hand.value.moves.some(({ kind }) => kind === "split");
  const only = hasSplit ? undefined : "merge";
  return <Proving formula={useExample("parity")} judge={markMerges} only={only} solution={BY_MERGES} />;
}

function markCases({ complete }: ProofProgress): Mark | undefined {
  return complete
    ? { right: true, says: "That is a proof too. But each split can double the number of cases." }
    : undefined;
}

function SplitRing({ loaded }: { loaded: Formula }): JSX.Element {
  return <Proving formula={loaded} judge={markCases} only="split" solution={BY_CASES} />;
}

export const Splitting = withLoaded("Reading the ring", (_, signal) => bareRing(TWIN_LINKS, true, signal), SplitRing);
