import { useEffect, useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { RunOptions } from "../../engine/stepper";
import { Player } from "./player";

/** A player of a component's own, which rests when the component goes. */
export function usePlayer(formula: Formula, options: RunOptions = {}): Player {
  const player = useMemo(() => new Player(formula, options), [formula, options.method, options.schedule]);
  useEffect(() => () => player.rest(), [player]);
  return player;
}
