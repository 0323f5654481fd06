import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { HandMove } from "../../engine/workers/proofs";
import { HandProver, type ProofProgress } from "../../parts/proof/hand-prover";
import { learn } from "../../state/screen/screen";
import type { Mark } from "./asking/answer";
import { Reply } from "./asking/reply";

interface Props {
  formula: Formula;
  judge: (progress: ProofProgress) => Mark | undefined;
  only?: "merge" | "split" | undefined;
  /** The moves that a clicker steps through. */
  solution?: HandMove[];
}

/** A proof by hand, which is marked as it goes. */
export function Proving({ formula, judge, only, solution }: Props): JSX.Element {
  const spelledMoves = (): string => JSON.stringify(learn.hand.value.moves);
  const [latest, setLatest] = useState<{ progress: ProofProgress; moves: string }>();
  // The moves of a link may be impossible. The progress of earlier moves must not be marked in their place.
  const progress = latest?.moves === spelledMoves() ? latest.progress : undefined;
  const reveal = (): void => {
    learn.hand.value = { moves: solution ?? [], picked: undefined, step: 1 };
  };
  const isMarking = !progress && spelledMoves() === JSON.stringify(solution);
  // A clicker shows the solution step by step, and the mark comes with the last.
  const isMidway = learn.revealed.value && learn.hand.value.step < (progress?.steps ?? 0);
  return (
    <>
      <div class="exhibit">
        <HandProver
          formula={formula}
          state={learn.hand}
          size="handful"
          only={only}
          isKept={!only}
          onAttempt={(reached) => setLatest({ progress: reached, moves: spelledMoves() })}
        />
      </div>
      <Reply
        mark={progress && !isMidway ? judge(progress) : undefined}
        solution={solution && reveal}
        isMarking={isMarking}
      />
    </>
  );
}
