import type { JSX } from "preact";
import { bitsOf } from "../../../engine/rows";
import { LoneDial } from "../../../picture/dial";
import { faceOf } from "../../../picture/dial-shape";
import { usePlayer } from "../../../state/stepping/use-player";
import { Clause, Variables } from "../../../parts/notation/notation";
import { variablesText, vertexName } from "../../../words/names";
import { answerThat, handIn, type Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import { Still, useExample } from "../live";

const ALL_ROWS = 0xff;
/** Dealt out of order, or there would be nothing to sort. */
const DEAL_STRIDE = 4;

export function Partition(): JSX.Element {
  const formula = useExample("paper");
  const { run } = usePlayer(formula);
  const vertices = Array.from({ length: formula.summary.vertices }, (_, vertex) => run.vertex(vertex));
  const inOrder = vertices.flatMap(({ rows }, vertex) =>
    rows.filter(({ admissible }) => !admissible).map((state) => ({ ...state, vertex })),
  );
  const dealt = inOrder.flatMap((_, index) => inOrder[(index * DEAL_STRIDE + 3) % inOrder.length] ?? []);

  // The answer is the vertex that each clause was put in, from 1. Only the last can be wrong.
  const filedBy = (given: string[]): number =>
    given.filter((word, index) => dealt[index]?.vertex === Number(word) - 1).length;
  const fits = (given: string[]): boolean =>
    given.length <= dealt.length &&
    filedBy(given.slice(0, -1)) === given.length - 1 &&
    vertices[Number(given.at(-1)) - 1] !== undefined;
  const markLast = (given: string[]): Mark | undefined => {
    const clause = dealt[given.length - 1];
    const vertex = Number(given.at(-1)) - 1;
    if (!clause) return undefined;
    const names = (of: number): string => variablesText(formula, formula.variablesOf(of));
    if (vertex !== clause.vertex) {
      const says = `This clause is on ${names(clause.vertex)}, but ${vertexName(vertex)} is on ${names(vertex)}. Signs do not matter.`;
      return { right: false, says };
    }
    if (given.length < dealt.length) return { says: `That clause excludes ${clause.row} from ${vertexName(vertex)}.` };
    return { right: true, says: "The nine clauses are three vertices now, each with five admissible rows." };
  };
  const { given, mark } = answerThat(fits, markLast);
  const filed = filedBy(given);
  const next = dealt[filed];
  const latest = dealt[filed - 1];
  const file = (vertex: number): void => next && handIn([...given.slice(0, filed), String(vertex + 1)]);
  return (
    <>
      <Still formula={formula}>
        <p class="eyebrow">{next ? `Clause ${filed + 1} of ${dealt.length}` : "All sorted"}</p>
        <h2 class="application" aria-live="polite">
          {next ? <Clause namer={formula} literals={next.literals} /> : "Three vertices"}
        </h2>
        <div class="bins">
          {vertices.map(({ variables }, vertex) => {
            const own = dealt.slice(0, filed).filter((clause) => clause.vertex === vertex);
            return (
              <div key={vertex}>
                <button class="quiet" onClick={() => file(vertex)}>
                  <LoneDial
                    size="min(100%, 11rem)"
                    radius={70}
                    face={faceOf(
                      3,
                      ALL_ROWS & ~bitsOf(...own.map(({ row }) => row)),
                      0,
                      next && latest?.vertex === vertex ? bitsOf(latest.row) : 0,
                    )}
                  />
                  <span>
                    <b>{vertexName(vertex)}</b> <Variables namer={formula} variables={variables} />
                  </span>
                </button>
                {own.map(({ row, literals }) => (
                  <p key={row} class="note">
                    <Clause namer={formula} literals={literals} />
                  </p>
                ))}
              </div>
            );
          })}
        </div>
      </Still>
      <Reply mark={mark} solution={dealt.map(({ vertex }) => String(vertex + 1))} />
    </>
  );
}
