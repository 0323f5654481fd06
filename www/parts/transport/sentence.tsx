import type { JSX } from "preact";
import type { Player } from "../../state/stepping/player";
import { speed, SPEEDS } from "../../state/stepping/speed";
import { stepSentence } from "../../words/sentence";

function opening({ frame, schedule }: Player): string {
  const start = "Each vertex starts with the rows that its own clauses allow.";
  if (frame.value.verdict === "refuted") return "The clauses contradict each other before any application of ∇.";
  if (frame.value.verdict === "affirmed")
    return "Part A has nothing to remove: every row that the clauses allow has its partners.";
  return `${start} ${schedule === "by-hand" ? "Click an edge to apply ∇ along it." : "Press Step to let one impose on its neighbour."}`;
}

const ENDINGS: Partial<Record<string, string>> = {
  affirmed: "Nothing more can go.",
  refuted: "The formula is refuted.",
  solved: "That completes a model.",
  "dead-end": "This is a dead end.",
};

/** What the current step did and why. Screen readers hear it unless steps go by too fast. */
export function Sentence({ player }: { player: Player }): JSX.Element {
  const { event, emptied, status } = player.frame.value;
  const motion = player.motion.value;
  const announced = motion === "still" || (motion === "playing" && SPEEDS[speed.value].beat >= SPEEDS.Normal.beat);
  return (
    <p class="sentence" role="status" aria-live={announced ? "polite" : "off"}>
      <span>
        {event ? stepSentence(player.formula, event, player.method.value, emptied !== undefined) : opening(player)}
        {event && ENDINGS[status] && <b> {ENDINGS[status]}</b>}
      </span>
    </p>
  );
}
