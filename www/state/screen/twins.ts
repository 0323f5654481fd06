import { type Field, flag, group, oneOf, type ValueOf } from "./fields";
import { WALK, type WalkState } from "./walk";

const WALKS = group({ ...WALK.fields, flipped: flag() });
const VARIABLES = oneOf(["2", "3"], undefined);

export type TwinsState = ValueOf<typeof WALKS> & {
  /** Whether each rule has a third variable, as the paper's 3SAT asks. */
  padded: boolean;
};

/** Links that name a row or a step, and no form, are from when the padded form was the only one. */
function isPaddedByDefault({ from, step }: WalkState): boolean {
  return from !== undefined || step > 0;
}

/** The twisted ring beside the straight one. */
export const TWINS: Field<TwinsState> = {
  initial: { ...WALKS.initial, padded: false },
  read(lookUp, name) {
    const walks = WALKS.read(lookUp, name);
    const variables = VARIABLES.read(lookUp, "variables");
    return { ...walks, padded: variables === undefined ? isPaddedByDefault(walks) : variables === "3" };
  },
  spell(twins, name) {
    const walks = WALKS.spell(twins, name);
    if (twins.padded === isPaddedByDefault(twins)) return walks;
    return [...VARIABLES.spell(twins.padded ? "3" : "2", "variables"), ...walks];
  },
};
