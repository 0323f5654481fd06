// The formulas of the ladder, from the one that is easiest to refute to the hardest.
import { type ExampleName, EXAMPLES } from "../../engine/examples";
import { PUZZLES } from "../../engine/puzzles/presets";
import type { Rule } from "../../state/screen/game";

export interface Rung {
  title: string;
  /** The map of three countries is a puzzle, and has none. */
  example?: ExampleName;
  /** The strongest rule under which its liar cannot be caught. */
  fools: Rule;
}

function rung(example: ExampleName, fools: Rule): Rung {
  return { title: EXAMPLES[example].title, example, fools };
}

export const RUNGS: Rung[] = [
  { title: PUZZLES.triangle.title, fools: undefined },
  rung("smallest", 3),
  rung("parity", 4),
  rung("utility", 5),
  rung("petersen", 6),
  rung("heawood", 7),
];

export function gameLink({ example }: Pick<Rung, "example">, rule: Rule): `#${string}` {
  const formula = example ? `example=${example}` : `puzzle=${PUZZLES.triangle.spelled}`;
  return `#${formula}&view=hole&page=game${rule === undefined ? "" : `&width=${rule}`}`;
}
