import type { DpllStatus, Status } from "../../engine/stepper";
import type { AnyPlayer } from "../../state/stepping/any-player";

export const ANSWERS: Record<Status | DpllStatus, string> = {
  running: "Undecided",
  waiting: "Undecided",
  affirmed: "Yes",
  solved: "Yes",
  refuted: "No",
  "dead-end": "Dead end",
  stuck: "Cannot tell",
  full: "Stopped",
};

/** What a run says to "is it satisfiable?". */
export function answerOf(player: AnyPlayer): string {
  return ANSWERS[player.frame.value.status];
}
