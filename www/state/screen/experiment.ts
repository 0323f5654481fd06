import { field, flag, group, LARGEST_SEED, prefixed, ranged, text } from "./fields";

const SEED = ranged(1, 0, LARGEST_SEED);

export const REFUTATIONS = group({ variables: ranged(15, 4, 100), each: ranged(150, 1, 2000), seed: SEED });

export const GROWTH = group({ ratio: ranged(5, 4, 6), each: ranged(40, 1, 500), seed: SEED });

export const COST = group({ ratio: ranged(4, 1, 40), each: ranged(20, 1, 200), seed: SEED });

export const GENERATORS = group({
  variables: ranged(10, 3, 1_000_000),
  clauses: ranged(43, 1, 1_000_000),
  seed: SEED,
  links: ranged(5, 3, 400_000),
  twisted: flag(true),
  rungs: ranged(4, 2, 200_000),
  paritySeed: SEED,
  holes: ranged(3, 1, 150),
  /** The seed of the hunt, once one has been started. */
  hunt: field<number | undefined>(undefined, (text) => SEED.read(() => text, "hunt")),
});

export const EXPERIMENT = group({
  page: text(),
  refutations: prefixed(REFUTATIONS),
  growth: prefixed(GROWTH),
  cost: prefixed(COST),
  generate: prefixed(GENERATORS),
});
