import { flag, group, type ValueOf } from "./fields";
import { ROOT, STEP } from "./run";

/** A walk round a ring. Without `from` it starts from the row that the ring was found for. */
export const WALK = group({ from: ROOT, reversed: flag(), step: STEP });

export type WalkState = ValueOf<typeof WALK>;
