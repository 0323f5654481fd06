import type { JSX } from "preact";
import type { Formula } from "../../../engine/formula";
import { bitsOf } from "../../../engine/rows";
import type { RowState, VertexState } from "../../../engine/stepper";
import { LoneDial } from "../../../picture/dial";
import { faceOf } from "../../../picture/dial-shape";
import { usePlayer } from "../../../state/stepping/use-player";
import { Clause, Variables } from "../../../parts/notation/notation";
import { variablesText, vertexName } from "../../../words/names";
import { answerThat, handIn, type Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import { Still, useExample } from "../live";

const ALL_ROWS = 0xff;
const NO_ROWS = 0;
const DIAL = { size: "min(100%, 11rem)", radius: 70 };
/** The clauses are asked out of order, or there would be nothing to sort. Stored answers depend on this order. */
const SHUFFLE = { first: 3, stride: 4 };

/** A clause, as the row that it excludes from its vertex. */
type VertexClause = RowState & { vertex: number };

function shuffledClauses(vertices: VertexState[]): VertexClause[] {
  const inOrder = vertices.flatMap(({ rows }, vertex) =>
    rows.filter(({ admissible }) => !admissible).map((state) => ({ ...state, vertex })),
  );
  return inOrder.flatMap((_, index) => inOrder[(SHUFFLE.first + index * SHUFFLE.stride) % inOrder.length] ?? []);
}

interface BinProps {
  formula: Formula;
  vertex: number;
  /** The clauses that have been put into it. */
  clauses: VertexClause[];
  /** The row that the latest of them has just excluded. */
  struck: string | undefined;
  onPick: () => void;
}

function Bin({ formula, vertex, clauses, struck, onPick }: BinProps): JSX.Element {
  const variables = formula.variablesOf(vertex);
  const admissible = ALL_ROWS & ~bitsOf(...clauses.map(({ row }) => row));
  const face = faceOf(variables.length, admissible, NO_ROWS, struck ? bitsOf(struck) : NO_ROWS);
  return (
    <div>
      <button class="quiet" onClick={onPick}>
        <LoneDial {...DIAL} face={face} />
        <span>
          <b>{vertexName(vertex)}</b> <Variables namer={formula} variables={variables} />
        </span>
      </button>
      {clauses.map(({ row, literals }) => (
        <p key={row} class="note">
          <Clause namer={formula} literals={literals} />
        </p>
      ))}
    </div>
  );
}

export function Partition(): JSX.Element {
  const formula = useExample("paper");
  const { run } = usePlayer(formula);
  const vertices = Array.from({ length: formula.summary.vertices }, (_, vertex) => run.vertex(vertex));
  const clauses = shuffledClauses(vertices);

  // The answer is the vertex that each clause was put in, from 1. Only the last can be wrong.
  const countRight = (given: string[]): number =>
    given.filter((word, index) => clauses[index]?.vertex === Number(word) - 1).length;
  const fits = (given: string[]): boolean =>
    given.length <= clauses.length &&
    countRight(given.slice(0, -1)) === given.length - 1 &&
    vertices[Number(given.at(-1)) - 1] !== undefined;
  const markLast = (given: string[]): Mark | undefined => {
    const clause = clauses[given.length - 1];
    const vertex = Number(given.at(-1)) - 1;
    if (!clause) return undefined;
    const names = (of: number): string => variablesText(formula, formula.variablesOf(of));
    if (vertex !== clause.vertex) {
      const says = `This clause is on ${names(clause.vertex)}, but ${vertexName(vertex)} is on ${names(vertex)}. The ¬ signs do not matter.`;
      return { right: false, says };
    }
    if (given.length < clauses.length)
      return { says: `That clause excludes ${clause.row} from ${vertexName(vertex)}.` };
    return { right: true, says: "The nine clauses now form three vertices, each with five admissible rows." };
  };
  const { given, mark } = answerThat(fits, markLast);
  const sorted = clauses.slice(0, countRight(given));
  const next = clauses[sorted.length];
  const latest = sorted.at(-1);
  const putNextInto = (vertex: number): void => {
    if (next) handIn([...given.slice(0, sorted.length), String(vertex + 1)]);
  };
  return (
    <>
      <Still formula={formula}>
        <p class="eyebrow">{next ? `Clause ${sorted.length + 1} of ${clauses.length}` : "All sorted"}</p>
        <h2 class="application" aria-live="polite">
          {next ? <Clause namer={formula} literals={next.literals} /> : "Three vertices"}
        </h2>
        <div class="bins" data-print="content">
          {vertices.map((_, vertex) => (
            <Bin
              key={vertex}
              formula={formula}
              vertex={vertex}
              clauses={sorted.filter((clause) => clause.vertex === vertex)}
              struck={next && latest?.vertex === vertex ? latest.row : undefined}
              onPick={() => putNextInto(vertex)}
            />
          ))}
        </div>
      </Still>
      <Reply mark={mark} solution={clauses.map(({ vertex }) => String(vertex + 1))} />
    </>
  );
}
