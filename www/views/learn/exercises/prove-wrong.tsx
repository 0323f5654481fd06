import type { JSX } from "preact";
import type { Standing } from "../../../parts/proof/hand-prover";
import { counted } from "../../../words/english";
import type { Mark } from "../asking/answer";
import { Proving } from "../proving";
import type { ExerciseProps } from "./drawn";

function markLength({ complete, moves, enginesMoves }: Standing): Mark | undefined {
  if (enginesMoves === undefined) return undefined;
  const target = counted(enginesMoves, "move");
  if (!complete) return { says: `It can be done in ${target}.` };
  if (moves <= enginesMoves) return { right: true, says: `That proves the yes wrong in ${counted(moves, "move")}.` };
  return {
    right: false,
    says: `That is a proof, but it takes ${counted(moves, "move")}, and it can be done in ${target}.`,
  };
}

export function ProveWrong({ loaded }: ExerciseProps): JSX.Element {
  return <Proving formula={loaded} judge={markLength} />;
}
