import type { JSX } from "preact";
import type { Question, QuestionKind } from "../../../../engine/workers/exercises";
import { KIND_TITLES, KINDS } from "../../exercises/words";
import { AddButton } from "./kind-list";

/** It takes no formula, so it can be added whatever has been typed. */
export const FOOL_PART_A: Question = { kind: "fool", seed: 1, grammar: 2 };

const SAMPLES: Record<QuestionKind, { needs: string; formula?: string }> = {
  rows: { needs: "Needs a formula in which ∇ removes a row.", formula: "rain\nrain -> wet\n(wet and cold) -> ice" },
  edge: {
    needs: "Needs a formula in which ∇ removes a row.",
    formula: "alarm <-> (smoke or test)\nnot alarm\nsmoke -> fire",
  },
  yes: { needs: "Needs a formula to which Part\u00a0A says yes.", formula: "ann <-> bob\nbob <-> cat\ncat xor ann" },
  phantom: {
    needs: "Needs a model, and an admissible row that is in none.",
    formula: "tea -> milk\nmilk -> sugar\nsugar -> not tea",
  },
  fool: { needs: "Needs no formula: the students write their own." },
  prove: {
    needs: "Needs a formula that has no model, although Part\u00a0A says yes.",
    formula: "a xor b xor c\nc xor d xor e\ne xor f xor a\nnot (b xor d xor f)",
  },
};

/** What each kind asks of a formula, with one that fits it to start from. */
export function Samples({ onPick }: { onPick: (formula: string) => void }): JSX.Element {
  return (
    <ul class="kind-list">
      {KINDS.map((kind) => {
        const { needs, formula } = SAMPLES[kind];
        return (
          <li key={kind}>
            <div>
              <h3>{KIND_TITLES[kind]}</h3>
              <p class="note">{needs}</p>
            </div>
            {formula ? (
              <button aria-label={`Example: ${KIND_TITLES[kind]}`} onClick={() => onPick(formula)}>
                Example
              </button>
            ) : (
              <AddButton question={FOOL_PART_A} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
