import { flag, group, oneOf, optional, prefixed, whole } from "./fields";
import { FORMULA } from "./formula";
import { FRAMING } from "./framing";
import { FROM_ONE, RUN } from "./run";

/** A second run under the same transport. Without a formula of its own it has the first one's. */
const BESIDE = group({ formula: FORMULA, run: RUN });

export const EXPLORE = group({
  run: RUN,
  beside: optional(prefixed(BESIDE)),
  /** The step whose answer a clicker has put before the class. */
  answered: whole(0),
  /** Whether the class is asked only about steps that change something. */
  skip: flag(),
  framing: FRAMING,
  /** Whether "Read as" shows more than its first lines. */
  more: flag(),
  /** Whether the inspector shows the vertex in the paper's notation too. */
  notation: flag(),
  /** Whether a model is shown beside a yes. */
  model: flag(),
  /** Whether the reason is shown why a yes is safe. */
  safe: flag(),
  /** Whether the statements are listed although the labels have them all. */
  list: flag(),
  /** Whether the figure of partners takes the graph's place, on a screen that has room for only one. */
  partners: flag(),
  /** The number of the open variable that was pressed, less 1. */
  about: FROM_ONE,
  /** The region or cell that is picked on a board. */
  place: FROM_ONE,
  /** Which edges to bring forward. Unless it is set, that depends on how dense the graph is. */
  edges: oneOf(["all", "needed"], undefined),
});
