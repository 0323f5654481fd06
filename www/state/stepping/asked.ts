import { useEffect, useState } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { asking, explore } from "../screen/screen";
import { type AnyPlayer, isDpll } from "./any-player";
import type { Frame } from "./frame";
import { seek, step } from "./playback";
import type { Steppable } from "./steppable";

/** The three beats of a step, and as long again to take in its result. */
const ANSWER_BEATS = 6;

/** The step that the class is asked about. A step that has just been made first plays in the tables that posed it. */
export function useAskedStep(player: AnyPlayer): StepEvent | undefined {
  const frame = asking.value && !isDpll(player) ? player.frame.value : undefined;
  const [answered, setAnswered] = useState<Frame>();
  useEffect(() => {
    if (!frame?.beat) return undefined;
    const showing = setTimeout(() => setAnswered(frame), ANSWER_BEATS * frame.beat);
    return () => clearTimeout(showing);
  }, [frame]);
  if (!frame || isDpll(player) || isHeld(player) || (frame.beat > 0 && answered !== frame)) return undefined;
  return player.canGoOn ? player.peek() : undefined;
}

function isHeld({ position }: Steppable): boolean {
  return position > 0 && explore.answered.value === position;
}

/** A clicker takes one press to answer a question, and another to pose the next. */
export function clickThroughQuestions(run: Steppable, by: 1 | -1): void {
  const wasHeld = isHeld(run);
  if (by > 0 && !wasHeld) step(run);
  else seek(run, run.position - Number(by < 0 && wasHeld));
  explore.answered.value = wasHeld ? 0 : run.position;
}
