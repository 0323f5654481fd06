import type { JSX } from "preact";
import type { Player } from "../../state/stepping/player";
import { PAPER_SLIPS, PAPER_STEPS } from "../../words/paper";
import "./paper.css";

/** Which of the paper's steps the run is at. Search and Rooted are not among them. */
function currentStep(player: Player): number | undefined {
  const { event, status, verdict } = player.frame.value;
  if (player.hasChosen.value) {
    if (player.method.value !== "part-b") return undefined;
    return status === "solved" ? 9 : 8;
  }
  if (status === "solved") return 9;
  if (verdict !== "running") return 7;
  if (event?.kind !== "application") return 4;
  return (event.sweep ?? 1) > 1 ? 6 : 5;
}

function slipAt(player: Player): string | undefined {
  const { event } = player.frame.value;
  if (player.formula.source.example !== "paper") return undefined;
  if (event?.kind !== "application") return event ? undefined : PAPER_SLIPS.names;
  if (event.shared.length === 1) return PAPER_SLIPS.shared;
  return event.source === 1 && event.target === 2 ? PAPER_SLIPS.imposed : undefined;
}

/** The paper's nine steps with the current one lit, and the paper's slip about this step of its example. */
export function PaperSteps({ player }: { player: Player }): JSX.Element {
  const current = currentStep(player);
  const slip = slipAt(player);
  return (
    <div class="paper-steps">
      <ol aria-label="The paper’s steps">
        {PAPER_STEPS.map((text, index) => (
          <li key={text} title={text} aria-current={index + 1 === current ? "step" : undefined}>
            {index + 1}
          </li>
        ))}
      </ol>
      <p class="note">
        {current ? `Step ${current}: ${PAPER_STEPS[current - 1]}` : "This method is not among the paper’s steps."}
      </p>
      {slip && (
        <p class="note">
          <b>A slip.</b> {slip}
        </p>
      )}
    </div>
  );
}
