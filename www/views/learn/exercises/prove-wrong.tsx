import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { HandProver, type ProofProgress } from "../../../parts/proof/hand-prover";
import { proofOf, spellMoves } from "../../../state/screen/proof";
import { classes } from "../../../ui/classes";
import { counted } from "../../../words/english";
import type { TaskProps } from "./figure";

export function ProveWrong({
  task,
  formula,
  solution,
  answer,
  onAnswer,
  hand,
  reply,
}: TaskProps<"prove">): JSX.Element {
  const own = useSignal(proofOf(answer));
  const [progress, setProgress] = useState<ProofProgress>();
  const moves = spellMoves(own.value.moves);
  useEffect(() => {
    if (!hand && moves !== answer) onAnswer(moves);
  }, [moves]);
  const isTooLong = progress?.complete === true && progress.moves > task.moves;
  return (
    <>
      <div
        class={classes("exhibit", isTooLong && "over-limit")}
        data-loading={answer === solution.answer && !progress?.complete}
      >
        {isTooLong && (
          <p class="alarm" role="status">
            This proof takes {counted(progress.moves, "move")}, and the limit is {task.moves}. Undo, and find a shorter
            one.
          </p>
        )}
        {!hand && progress?.complete && !isTooLong && (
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
