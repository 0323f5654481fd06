import { nowOpening } from "../state/arrival";
import { click, type Direction, useCue } from "../state/clicker";
import { asking, presenting, view } from "../state/screen/screen";
import { stage } from "../state/stage";
import { clickThroughQuestions } from "../state/stepping/asked";
import { back, nextChange, playOrPause, reset, step, toEnd } from "../state/stepping/playback";
import { shiftSpeed } from "../state/stepping/speed";
import { useKeys } from "../ui/keys";

function stepOnStage(by: Direction): boolean {
  const { steppable, player } = stage.peek() ?? {};
  if (!steppable || !(by > 0 ? steppable.canGoOn : steppable.position > 0)) return false;
  if (asking.peek() && view.peek() === "explore" && player === steppable) clickThroughQuestions(player, by);
  else if (by > 0) step(steppable);
  else back(steppable);
  return true;
}

/** A press must not pass over what has yet to arrive. Whatever is waiting for that says so by `data-loading`. */
function isLoading(): boolean {
  return Boolean(nowOpening.peek() ?? document.querySelector("main [data-loading=true]"));
}

/** The keys for whatever is on the stage. */
export function useSteppingKeys(): void {
  const of = stage.value?.steppable;
  // The lesson is a text, whose reader needs these keys for scrolling.
  const scrolls = view.value === "learn" && !presenting.value;
  useCue("steps", stepOnStage);
  useCue("loading", isLoading);
  useKeys({
    ...(of && {
      ArrowRight: () => step(of),
      ArrowLeft: () => back(of),
      n: () => nextChange(of),
      "+": () => shiftSpeed(1),
      "-": () => shiftSpeed(-1),
    }),
    ...(of &&
      !scrolls && {
        " ": () => playOrPause(of),
        Home: () => reset(of),
        End: () => toEnd(of),
        PageDown: () => step(of),
        PageUp: () => back(of),
      }),
    ...(presenting.value && {
      PageDown: () => click(1),
      PageUp: () => click(-1),
    }),
  });
}
