import { useEffect, useState } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { asking } from "../screen/screen";
import { type AnyPlayer, isDpll } from "./any-player";
import type { Frame } from "./frame";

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
  if (!frame || isDpll(player) || (frame.beat > 0 && answered !== frame)) return undefined;
  return player.canGoOn ? player.peek() : undefined;
}
