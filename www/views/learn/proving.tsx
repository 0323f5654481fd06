import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { HandProver, type Standing } from "../../parts/proof/hand-prover";
import { learn } from "../../state/screen/screen";
import type { Mark } from "./asking/answer";
import { Reply } from "./asking/reply";

interface Props {
  formula: Formula;
  judge: (standing: Standing) => Mark | undefined;
}

/** A proof by hand, which is marked as it goes. */
export function Proving({ formula, judge }: Props): JSX.Element {
  const movesOf = (): string => JSON.stringify(learn.hand.value.moves);
  const [latest, setLatest] = useState<{ standing: Standing; moves: string }>();
  // Moves from a link may not be possible, and the standing of those before is then no mark for them.
  const standing = latest?.moves === movesOf() ? latest.standing : undefined;
  return (
    <>
      <div class="exhibit">
        <HandProver
          formula={formula}
          state={learn.hand}
          size="handful"
          onAttempt={(reached) => setLatest({ standing: reached, moves: movesOf() })}
        />
      </div>
      <Reply mark={standing && judge(standing)} />
    </>
  );
}
