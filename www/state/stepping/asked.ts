import { useEffect, useState } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { asking, explore } from "../screen/screen";
import { type Frame, isIdle } from "./frame";
import { motion, seek, step, upToNextChange } from "./playback";
import type { Player } from "./player";
import type { Steppable } from "./steppable";

/** The four beats of a step, and time to take in its result. */
const ANSWER_BEATS = 7;

/** The step that the class is asked about. A step that has just been made first plays in the figure that posed it. */
export function useAskedStep(player: Player | undefined): StepEvent | undefined {
  const frame = asking.value ? player?.frame.value : undefined;
  const [answered, setAnswered] = useState<Frame>();
  useEffect(() => {
    if (!player || !frame?.beat) return undefined;
    const poseNext = (): void => {
      setAnswered(frame);
      if (!isAnswerShown(player) && motion.peek() === "still") skipIdleSteps(player);
    };
    const showing = setTimeout(poseNext, ANSWER_BEATS * frame.beat);
    return () => clearTimeout(showing);
  }, [frame]);
  if (!player || !frame || isAnswerShown(player)) return undefined;
  const isAnimating = frame.beat > 0 && answered !== frame;
  return player.canGoOn && !isAnimating ? player.nextEvent() : undefined;
}

/** Whether a clicker has revealed the current step, and its next press poses the next question. */
function isAnswerShown({ position }: Steppable): boolean {
  return position > 0 && explore.answered.value === position;
}

/** Passes over the steps that change nothing, if the presenter has asked for that. Says whether there were any. */
export function skipIdleSteps(player: Player): boolean {
  const skips = explore.skip.peek() && player.canGoOn && isIdle(player.nextEvent());
  if (skips) upToNextChange(player);
  return skips;
}

/** A clicker takes one press to answer a question, and another to pose the next. */
export function clickThroughQuestions(player: Player, by: 1 | -1): void {
  if (isAnswerShown(player)) {
    explore.answered.value = 0;
    seek(player, by > 0 ? player.position : player.position - 1);
    if (by > 0) skipIdleSteps(player);
  } else if (by < 0) {
    seek(player, player.position);
    explore.answered.value = player.position;
  } else if (!skipIdleSteps(player)) {
    step(player);
    explore.answered.value = player.position;
  }
}
