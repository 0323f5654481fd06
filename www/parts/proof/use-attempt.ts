// Follows the moves of a proof by hand. The worker says where they lead, and whether each can be made.
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import type { Attempt, HandMove, Root } from "../../engine/workers/proofs";
import type { HandState } from "../../state/screen/proof";
import type { Slot } from "../../state/slot";
import { attemptOf } from "./finding";
import { keepProof } from "./kept-proofs";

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
  undo: () => void;
  /** Puts another proof on screen, and leaves this one as it is kept. */
  open: (proof: HandState) => void;
}

export function useAttempt(
  formula: Formula,
  root: Root | undefined,
  state: Slot<HandState>,
  isKept: boolean,
): Attempting {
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

  const record = (next: HandState): void => {
    if (isKept) keepProof(formula, root, state.peek().moves, next.moves);
    state.value = next;
  };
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
      record({ moves, step, picked: move.kind === "merge" ? state.peek().picked : undefined });
    });
  const undo = (): void =>
    inTurn(() => {
      const moves = state.peek().moves.slice(0, -1);
      notice.value = undefined;
      record({ moves, step: moves.length > 0 ? Infinity : 0, picked: undefined });
    });
  const open = (proof: HandState): void =>
    inTurn(() => {
      notice.value = undefined;
      state.value = proof;
    });
  return { shown: shown.value, notice: notice.value, make, undo, open };
}
