import { field, group, oneOf } from "./fields";
import { STEP } from "./run";

export const FRONT = group({
  step: STEP,
  /** The reader's colours for North, East and West: r, b, or - for none. */
  colours: field("---", (text) => (/^[rb-]{3}$/.test(text) ? text : undefined)),
  /** The country whose colour the reader has fixed. */
  fixed: oneOf(["North", "East", "West"], "North"),
  /** The reader's prediction: whether any row goes. */
  guess: oneOf(["some", "none"], undefined),
});
