import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Chain, Link } from "../../engine/stepper";
import { pointsAt } from "../../state/pointing";
import { Clause } from "../notation/notation";
import { VirtualList } from "../../ui/virtual-list";
import { counted, numeral } from "../../words/english";
import { applicationName, vertexName } from "../../words/names";
import { shownClauseName } from "../paper/clause-name";
import "./chain-view.css";

const LINE_REM = 1.75;
const LONGEST_CLAUSE_SHOWN = 12;

function linkText({ kind, vertex, source = 0, row = "", rows }: Link): string {
  if (kind === "application") return `${applicationName(source, vertex)} removes ${rows.join(", ")}`;
  if (kind === "choice") return `Suppose ${row} at ${vertexName(vertex)}`;
  return `${vertexName(source)} is empty, so ${vertexName(vertex)} loses ${row}`;
}

export function ClauseText({ formula, clause }: { formula: Formula; clause: number }): JSX.Element {
  const literals = formula.clause(clause);
  return (
    <>
      <Clause namer={formula} literals={literals.subarray(0, LONGEST_CLAUSE_SHOWN)} />
      {literals.length > LONGEST_CLAUSE_SHOWN && " ∨ …"}
    </>
  );
}

interface Props {
  formula: Formula;
  chain: Chain;
  /** Makes each step a button. */
  onStep?: (step: number) => void;
}

/** A derivation: the clauses that it starts from, then its steps. */
export function ChainView({ formula, chain: { clauses, links, length }, onStep }: Props): JSX.Element {
  const clause = (index: number): JSX.Element => (
    <p class="line" data-print="content">
      <span class="note">{shownClauseName(formula, clauses[index] ?? 0)}</span>
      <span class="clipped">
        <ClauseText formula={formula} clause={clauses[index] ?? 0} />
      </span>
    </p>
  );
  const step = (index: number): JSX.Element | undefined => {
    const link = links[index];
    return (
      link && (
        <p class="line" data-print="content" {...pointsAt({ vertex: link.vertex })}>
          {onStep ? (
            <button class="link" aria-label={`Go to ${link.step}`} onClick={() => onStep(link.step)}>
              {numeral(link.step)}
            </button>
          ) : (
            <span class="note">{index + 1}</span>
          )}
          <span class="clipped">{linkText(link)}</span>
        </p>
      )
    );
  };
  return (
    <div class="chain">
      {links.length > 0 && (
        <div>
          <h3>
            {counted(length, "step")}
            {length > links.length && `, of which these are the last ${numeral(links.length)}`}
          </h3>
          <VirtualList label="Steps of the chain" length={links.length} itemHeight={LINE_REM} item={step} />
        </div>
      )}
      <div>
        <h3>{counted(clauses.length, "clause")} used</h3>
        <VirtualList label="Clauses used" length={clauses.length} itemHeight={LINE_REM} item={clause} />
      </div>
    </div>
  );
}
