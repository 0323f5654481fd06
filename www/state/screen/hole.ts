import { group, oneOf, prefixed, text, type ValueOf } from "./fields";
import { GAME } from "./game";
import { HAND, PROOF } from "./proof";
import { ROOT } from "./run";
import { TWINS } from "./twins";
import { WALK } from "./walk";

/** What "This formula" shows. It starts afresh with each formula. */
export const REASON = group({
  /** The row to explain. Without one it is the whole formula's yes, if that is wrong. */
  root: ROOT,
  /** Without one it is the simplest that is found. */
  by: oneOf(["loop", "cases", "merges", "hand"], undefined),
  walk: prefixed(WALK),
  proof: prefixed(PROOF),
  hand: prefixed(HAND),
  /** What stands beside the reason. */
  panel: oneOf(["clauses", "rows", "methods"], undefined),
});

export type ReasonState = ValueOf<typeof REASON>;

export const HOLE = group({
  page: text(),
  twins: prefixed(TWINS),
  reason: REASON,
  game: GAME,
});
