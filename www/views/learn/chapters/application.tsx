import type { JSX } from "preact";
import { usePlayer } from "../../../state/stepping/use-player";
import type { TaskProps } from "../feedback";
import { useExample } from "../live";
import { Prediction } from "../prediction";

export function OneApplication({ onDone }: TaskProps): JSX.Element {
  const formula = useExample("paper");
  // The worklist's first step is an application that removes something.
  const player = usePlayer(formula, { schedule: "worklist" });
  return <Prediction player={player} onDone={onDone} />;
}
