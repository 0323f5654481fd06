import { flag, group, LARGEST_SEED, prefixed, ranged, text } from "./fields";
import { ROOT } from "./run";
import { WALK } from "./walk";

/** What "This formula" shows. It starts afresh with each formula. */
export const REASON = group({
  /** The row to explain. */
  root: ROOT,
  walk: prefixed(WALK),
});

export const TWINS = group({ ...WALK.fields, flipped: flag() });

export const HOLE = group({
  page: text(),
  twins: prefixed(TWINS),
  reason: REASON,
  hunt: ranged(1, 0, LARGEST_SEED),
});
