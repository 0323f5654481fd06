import { useRef, useState } from "preact/hooks";
import { useCue } from "../../state/clicker";
import type { GameState } from "../../state/screen/game";
import type { Slot } from "../../state/slot";
import type { History, Match } from "./match";

/**
 * Lets a clicker play the game out from the turn on show, and then say whether the liar can be caught. Gives whether
 * the next turns are still being worked out.
 */
export function useDemonstration(match: Match, state: Slot<GameState>, isOffered: boolean): boolean {
  const [isWorking, setWorking] = useState(false);
  const demonstrated = useRef<History>(undefined);
  const history = match.history.value;
  const lastTurn = history.turns.at(-1);
  const update = (change: Partial<GameState>): void => {
    state.value = { ...state.peek(), ...change };
  };
  const demonstrate = async (): Promise<void> => {
    setWorking(true);
    await match.demonstrate();
    demonstrated.current = match.history.peek();
    if (demonstrated.current !== history) update({ turn: history.presses.length + 1 });
    setWorking(false);
  };
  useCue("solution", (by) => {
    if (!isOffered || lastTurn?.caught) return false;
    const hasEscaped = !match.canBeWon && lastTurn?.last?.kind === "changed";
    if (by > 0 && !hasEscaped && demonstrated.current !== history) {
      void demonstrate();
      return true;
    }
    const told = by > 0;
    if (state.peek().told === told) return false;
    update({ told });
    return true;
  });
  return isWorking || history.presses.join() !== state.value.played.join();
}
