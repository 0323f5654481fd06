import type { JSX } from "preact";
import type { RowState } from "../../../engine/stepper";
import { RowTable } from "../../../parts/inspector/row-table";
import { usePlayer } from "../../../state/stepping/use-player";
import { Clause } from "../../../parts/notation/notation";
import { listed } from "../../../words/english";
import { literalText } from "../../../words/names";
import { answerThat, handIn, type Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import { Still, useExample } from "../live";

/** The cascade's first vertex has a single clause. */
const VERTEX = 0;

export function ForbiddenRow(): JSX.Element {
  const formula = useExample("cascade");
  const state = usePlayer(formula).run.vertex(VERTEX);
  const excluded = state.rows.filter(({ admissible }) => !admissible);
  const literals = excluded[0]?.literals ?? [];
  const markRow = ({ row, admissible, literals: falsified }: RowState): Mark => {
    const satisfied = literals.filter((one) => !falsified.includes(one)).map((one) => literalText(formula, one));
    const says = admissible
      ? `${row} makes ${listed(satisfied)} true, and one true literal is enough.`
      : `${row} makes all three literals false. The clause excludes that row, and leaves the other seven admissible.`;
    return { right: !admissible, says };
  };
  const rowsNamed = (given: string[]): RowState[] => state.rows.filter(({ row }) => row === given.join());
  const { given, mark } = answerThat(
    (words) => rowsNamed(words).length > 0,
    (words) => rowsNamed(words).map(markRow)[0],
  );
  const withAllRows = {
    ...state,
    count: state.rows.length,
    rows: state.rows.map((row) => ({ ...row, admissible: true })),
  };
  const button = ({ row }: RowState): JSX.Element => (
    <button
      class="small"
      aria-label={`This one: ${row}`}
      aria-pressed={given.includes(row)}
      onClick={() => handIn([row])}
    >
      This one
    </button>
  );
  return (
    <>
      <Still formula={formula}>
        <h2 class="application">
          <Clause namer={formula} literals={literals} />
        </h2>
        <div class="one-table">
          <RowTable
            formula={formula}
            vertex={VERTEX}
            state={mark?.right ? state : withAllRows}
            beside={mark?.right ? undefined : button}
          />
        </div>
      </Still>
      <Reply mark={mark} solution={excluded.map(({ row }) => row)} />
    </>
  );
}
