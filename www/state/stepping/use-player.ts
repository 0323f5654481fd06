import { effect } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { runAtOnce } from "../../engine/slices";
import type { RunOptions } from "../../engine/stepper";
import { messageOf } from "../../engine/task";
import { problem } from "../arrival";
import { alike } from "../screen/fields";
import { PROGRESS, type Progress } from "../screen/run";
import type { Slot } from "../slot";
import { Player } from "./player";
import { retrace } from "./replay";

function resumed(formula: Formula, options: RunOptions, progress: Progress | undefined): Player {
  const player = new Player(formula, options);
  try {
    // A figure's formula is small.
    if (progress) runAtOnce(retrace(player, progress));
    return player;
  } catch (error) {
    problem.value = { message: `The figure is back at its start, as the link does not fit it. ${messageOf(error)}` };
    return new Player(formula, options);
  }
}

/**
 * A player for a figure, which stops working when the component goes. With `kept`, it starts from there and keeps its
 * progress there, so links and Back restore it. Reset that slot along with any change of formula or options.
 */
export function usePlayer(formula: Formula, options: RunOptions = {}, kept?: Slot<Progress>): Player {
  const latest = useRef<{ player?: Player; restarts: number }>({ restarts: 0 }).current;
  const wanted = kept?.value;
  // The slot differs from the player only when a link or Back has set it.
  const wasSetElsewhere = wanted && latest.player && !alike(PROGRESS, wanted, latest.player.progress);
  if (wasSetElsewhere) latest.restarts++;
  const player = useMemo(
    () => resumed(formula, options, wanted),
    [formula, options.method, options.schedule, latest.restarts],
  );
  latest.player = player;
  useLayoutEffect(() => {
    const stopKeeping = effect(() => {
      if (kept) kept.value = player.progress;
    });
    return () => {
      stopKeeping();
      player.stopLookingAhead();
    };
  }, [player]);
  return player;
}
