// The reader's answer is stored in the screen. Its mark is not, and is worked out each time.
import { batch } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { learn } from "../../../state/screen/screen";

/** Feedback on an answer. Without `right` it is only a remark. */
export interface Mark {
  right?: boolean;
  says: ComponentChildren;
}

export interface Answer {
  given: string[];
  mark: Mark | undefined;
}

const MISFIT: Mark = { says: "The answer in this link does not fit this question, so it is not marked." };

/** The answer on screen. `judge` sees only one that fits the question, and only once it has been handed in. */
export function answerThat(fits: (given: string[]) => boolean, judge: (given: string[]) => Mark | undefined): Answer {
  const given = learn.answer.value;
  if (given.length > 0 && !fits(given)) return { given: [], mark: MISFIT };
  return { given, mark: learn.checked.value ? judge(given) : undefined };
}

function give(answer: string[], checked: boolean): void {
  batch(() => {
    learn.answer.value = answer;
    learn.checked.value = checked;
  });
}

/** Changes the answer, and removes the old answer's mark. */
export function revise(answer: string[]): void {
  give(answer, false);
}

export function handIn(answer: string[]): void {
  give(answer, true);
}
