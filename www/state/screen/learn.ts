import { group, prefixed, text } from "./fields";
import { TWINS } from "./hole";
import { PROGRESS } from "./run";
import { WALK } from "./walk";

/** All but `page` is the reader's work on that page, and starts afresh on another. */
export const LEARN = group({
  /** A chapter, or an exercise with its seed: `rows/7`. */
  page: text(),
  figure: prefixed(PROGRESS),
  twins: prefixed(TWINS),
  walk: prefixed(WALK),
});
