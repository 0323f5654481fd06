// Follows the moves of a proof by hand. The worker says where they lead, and whether each can be made.
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import type { Attempt, HandMove, Root } from "../../engine/workers/proofs";
import type { HandState } from "../../state/screen/proof";
import type { Slot } from "../../state/slot";
import { attemptOf } from "./finding";

export interface Shown {
  attempt: Attempt;
  /** Whether the reader has only just made its last move, which is then still to be played. */
  fresh: boolean;
}

export interface Attempting {
  shown: Shown | undefined;
  /** Why the latest move was not made. */
  notice: string | undefined;
  make: (move: HandMove) => void;
  /** Keeps the first `count` moves. With -1 it drops the last. */
  keep: (count: number) => void;
}

export function useAttempt(formula: Formula, root: Root | undefined, state: Slot<HandState>): Attempting {
  const shown = useSignal<Shown & { movesKey: string }>();
  const notice = useSignal<string>();
  // The slot outlives the formula, so an answer that comes after another has been opened must not be written to it.
  const leaving = useMemo(() => new AbortController(), [formula, root?.vertex, root?.row]);
  useLayoutEffect(() => () => leaving.abort(), [leaving]);
  // Moves can come faster than the worker answers, and each builds on the one before.
  const queue = useRef(Promise.resolve());
  const inTurn = (work: () => Promise<void> | void): void => {
    queue.current = queue.current
      .then(() => (leaving.signal.aborted ? undefined : work()))
      .catch((error: unknown) => {
        notice.value = messageOf(error);
      });
  };

  const follow = async (): Promise<void> => {
    const { moves } = state.peek();
    const movesKey = JSON.stringify(moves);
    if (movesKey === shown.peek()?.movesKey) return;
    const attempt = await attemptOf(formula, root, moves);
    if (leaving.signal.aborted) return;
    shown.value = { attempt, fresh: false, movesKey };
    notice.value = undefined;
  };
  useEffect(() => inTurn(follow), [state.value.moves]);

  const make = (move: HandMove): void =>
    inTurn(async () => {
      await follow();
      const moves = [...state.peek().moves, move];
      const step = shown.peek()?.attempt.story.frames.length ?? 0;
      const attempt = await attemptOf(formula, root, moves);
      if (leaving.signal.aborted) return;
      // A second press can come before the first has disabled the button.
      if (attempt.story.frames.length === step) return;
      notice.value = undefined;
      shown.value = { attempt, fresh: true, movesKey: JSON.stringify(moves) };
      state.value = { moves, step, picked: move.kind === "merge" ? state.peek().picked : undefined };
    });
  const keep = (count: number): void =>
    inTurn(() => {
      const moves = state.peek().moves.slice(0, count);
      notice.value = undefined;
      state.value = { moves, step: moves.length > 0 ? Infinity : 0, picked: undefined };
    });
  return { shown: shown.value, notice: notice.value, make, keep };
}
