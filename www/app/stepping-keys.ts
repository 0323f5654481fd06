import { asking, presenting, view } from "../state/screen/screen";
import { revealAnswer, stage, turnPage } from "../state/stage";
import { clickThroughQuestions } from "../state/stepping/asked";
import { back, nextChange, playOrPause, reset, step, toEnd } from "../state/stepping/playback";
import { shiftSpeed } from "../state/stepping/speed";
import type { Steppable } from "../state/stepping/steppable";
import { useKeys } from "../ui/keys";

/** After the last step a clicker reveals the answer, and then turns the page. With no pages it ends Ask the class. */
function clickPastEnd(): void {
  const turn = turnPage.peek();
  const reveal = revealAnswer.peek();
  if (reveal) reveal();
  else if (turn) turn(1);
  else asking.value = false;
}

function click(of: Steppable, by: 1 | -1): void {
  const player = stage.peek()?.player;
  if (asking.peek() && view.peek() === "explore" && player === of) clickThroughQuestions(player, by);
  else if (by > 0) step(of);
  else back(of);
}

/** The keys for whatever is on the stage. */
export function useSteppingKeys(): void {
  const of = stage.value?.steppable;
  // The lesson is a text, whose reader needs these keys for scrolling.
  const scrolls = view.value === "learn" && !presenting.value;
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
      PageDown: () => (of?.canGoOn ? click(of, 1) : clickPastEnd()),
      PageUp: () => (of && of.position > 0 ? click(of, -1) : turnPage.peek()?.(-1)),
    }),
  });
}
