import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { HandProver, type ProofProgress } from "../../../parts/proof/hand-prover";
import { proofOf, spellMoves } from "../../../state/screen/proof";
import { counted } from "../../../words/english";
import type { TaskProps } from "./figure";

export function ProveWrong({ formula, solution, answer, onAnswer, hand, reply }: TaskProps<"prove">): JSX.Element {
  const own = useSignal(proofOf(answer));
  const [progress, setProgress] = useState<ProofProgress>();
  const moves = spellMoves(own.value.moves);
  useEffect(() => {
    if (!hand && moves !== answer) onAnswer(moves);
  }, [moves]);
  return (
    <>
      <div class="exhibit" data-loading={answer === solution.answer && !progress?.complete}>
        {!hand && progress?.complete && (
          <p class="proof-done" role="status">
            The proof is complete, in {counted(progress.moves, "move")}.
          </p>
        )}
        <HandProver
          formula={formula}
          state={hand ?? own}
          size="handful"
          isKept={hand !== undefined}
          onAttempt={setProgress}
        />
      </div>
      {reply()}
    </>
  );
}
