import type { ComponentChildren } from "preact";
import type { Formula } from "../../../engine/formula";
import type { Encoding } from "../../../engine/stepper";
import type { ExerciseTask, SetQuestion } from "../../../engine/workers/exercises";
import type { HandState } from "../../../state/screen/proof";
import type { Slot } from "../../../state/slot";

/** What the figure of any kind of question is given. It draws an `.exhibit`, and then its reply. */
export interface TaskProps<Kind extends ExerciseTask["kind"] = ExerciseTask["kind"]> extends SetQuestion {
  task: Extract<ExerciseTask, { kind: Kind }>;
  formula: Formula;
  /** As a link spells it. It is empty if the given answer does not fit the question. */
  answer: string;
  encoding: Encoding | undefined;
  onAnswer: (answer: string) => void;
  /** Gives an answer and asks for its mark. It is absent where no marks are shown. */
  onCheck: ((answer: string) => void) | undefined;
  /** Whether the answer is right, and the figure may go on to show why. */
  isSolved: boolean;
  /** Where a proof by hand is kept, if it is on screen with its step. */
  hand: Slot<HandState> | undefined;
  /** Renders these controls with the mark under them. */
  reply: (controls?: ComponentChildren) => ComponentChildren;
}

/** An answer is spelled as its parts, joined by dots. */
export function partsOf(answer: string): string[] {
  return answer.split(".").filter(Boolean);
}
