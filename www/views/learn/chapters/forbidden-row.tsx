import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RowState } from "../../../engine/stepper";
import { RowTable } from "../../../parts/inspector/row-table";
import { usePlayer } from "../../../state/stepping/use-player";
import { Clause } from "../../../parts/notation/notation";
import { listed } from "../../../words/english";
import { literalText } from "../../../words/names";
import { Feedback, type Mark, type TaskProps } from "../feedback";
import { useExample } from "../live";

/** The cascade's first vertex has a single clause. */
const VERTEX = 0;

export function ForbiddenRow({ onDone }: TaskProps): JSX.Element {
  const formula = useExample("cascade");
  const state = usePlayer(formula).run.vertex(VERTEX);
  const literals = state.rows.find(({ admissible }) => !admissible)?.literals ?? [];
  const [mark, setMark] = useState<Mark>();
  const pick = (picked: RowState): void => {
    // A row's own `literals` are the ones that it makes false.
    const satisfied = literals
      .filter((literal) => !picked.literals.includes(literal))
      .map((literal) => literalText(formula, literal));
    if (picked.admissible)
      setMark({ right: false, says: `${picked.row} makes ${listed(satisfied)} true, and one true literal is enough.` });
    else
      setMark({
        right: true,
        says: `${picked.row} makes all three literals false. The clause excludes that row, and leaves the other seven admissible.`,
      });
  };
  const unmarked = {
    ...state,
    count: state.rows.length,
    rows: state.rows.map((row) => ({ ...row, admissible: true })),
  };
  const button = ({ row }: RowState): JSX.Element => (
    <button
      class="small"
      aria-label={`This one: ${row}`}
      onClick={() => state.rows.filter((other) => other.row === row).forEach(pick)}
    >
      This one
    </button>
  );
  return (
    <div class="stack one-table">
      <h2 class="application">
        <Clause namer={formula} literals={literals} />
      </h2>
      <RowTable
        formula={formula}
        vertex={VERTEX}
        state={mark?.right ? state : unmarked}
        beside={mark?.right ? undefined : button}
      />
      <Feedback mark={mark} onDone={onDone} />
    </div>
  );
}
