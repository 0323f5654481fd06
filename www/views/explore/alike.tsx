import type { JSX } from "preact";
import { type AnyPlayer, onGraph } from "../../state/stepping/any-player";
import { type Ending, howAlike } from "../../words/alike";
import "./alike.css";

const ANSWERS: Partial<Record<string, Ending["answer"]>> = { affirmed: "yes", solved: "yes", refuted: "no" };

function endingOf(player: AnyPlayer): Ending {
  return { answer: ANSWERS[player.frame.value.status], rows: onGraph(player)?.frame.value.rows };
}

/** Says so when two runs end alike. Its line is always there, so that the pictures keep their size. */
export function Alike({ player, beside }: { player: AnyPlayer; beside: AnyPlayer }): JSX.Element {
  return (
    <p class="alike" aria-live="polite">
      {howAlike(endingOf(player), endingOf(beside), player.formula === beside.formula)}
    </p>
  );
}
