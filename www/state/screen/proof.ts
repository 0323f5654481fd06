import type { HandMove } from "../../engine/workers/proofs";
import { flag, group, list, type ValueOf } from "./fields";
import { FROM_ONE, STEP } from "./run";

/** `run` lets ∇ run, `3` splits on variable 3, and `1-2` merges d₁ and d₂. */
function parseMove(text: string): HandMove | undefined {
  if (text === "run") return { kind: "propagate" };
  const [, first, second] = /^([1-9]\d{0,9})(?:-([1-9]\d{0,7}))?$/.exec(text) ?? [];
  if (!first) return undefined;
  if (!second) return { kind: "split", variable: Number(first) };
  return { kind: "merge", first: Number(first) - 1, second: Number(second) - 1 };
}

function spellMove(move: HandMove): string {
  if (move.kind === "propagate") return "run";
  return move.kind === "split" ? String(move.variable) : `${move.first + 1}-${move.second + 1}`;
}

/** A proof that is being watched. With `pair`, two of its cases stand side by side. */
export const PROOF = group({ step: STEP, pair: flag() });

/** A proof by hand. */
export const HAND = group({
  moves: list(parseMove, spellMove),
  /** The first vertex of a merge that is not made yet. */
  picked: FROM_ONE,
  step: STEP,
});

export type ProofState = ValueOf<typeof PROOF>;
export type HandState = ValueOf<typeof HAND>;

export function spellMoves(moves: HandState["moves"]): string {
  return HAND.fields.moves.spell(moves, "")[0]?.[1] ?? "";
}

/** At its last step. Moves that cannot be read are left out. */
export function proofOf(spelled: string): HandState {
  try {
    return { ...HAND.initial, moves: HAND.fields.moves.read(() => spelled, ""), step: spelled ? Infinity : 0 };
  } catch {
    return HAND.initial;
  }
}
