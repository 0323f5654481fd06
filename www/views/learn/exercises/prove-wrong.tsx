import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { HandProver, type ProofProgress } from "../../../parts/proof/hand-prover";
import { HAND, type HandState } from "../../../state/screen/proof";
import { counted } from "../../../words/english";
import type { TaskProps } from "./figure";

export function spellMoves(moves: HandState["moves"]): string {
  return HAND.fields.moves.spell(moves, "")[0]?.[1] ?? "";
}

/** At its last step. Moves that cannot be read are left out. */
function proofOf(answer: string): HandState {
  try {
    return { ...HAND.initial, moves: HAND.fields.moves.read(() => answer, ""), step: answer ? Infinity : 0 };
  } catch {
    return HAND.initial;
  }
}

export function ProveWrong({ formula, answer, onAnswer, hand, reply }: TaskProps<"prove">): JSX.Element {
  const own = useSignal(proofOf(answer));
  const [progress, setProgress] = useState<ProofProgress>();
  const moves = spellMoves(own.value.moves);
  useEffect(() => {
    if (!hand && moves !== answer) onAnswer(moves);
  }, [moves]);
  return (
    <>
      <div class="exhibit">
        {!hand && progress?.complete && (
          <p class="proof-done" role="status">
            The proof is complete, in {counted(progress.moves, "move")}.
          </p>
        )}
        <HandProver formula={formula} state={hand ?? own} size="handful" onAttempt={setProgress} />
      </div>
      {reply()}
    </>
  );
}
