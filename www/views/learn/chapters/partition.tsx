import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { bitsOf } from "../../../engine/rows";
import { LoneGlyph } from "../../../parts/graph/glyph";
import { usePlayer } from "../../../state/stepping/use-player";
import { Clause, Variables } from "../../../parts/notation/notation";
import { variablesText, vertexName } from "../../../words/names";
import { Feedback, type Mark, type TaskProps } from "../feedback";
import { useExample } from "../live";

const ALL_ROWS = 0xff;
/** Dealt out of order, or there would be nothing to sort. */
const DEAL_STRIDE = 4;

export function Partition({ onDone }: TaskProps): JSX.Element {
  const formula = useExample("paper");
  const { run } = usePlayer(formula);
  const vertices = Array.from({ length: formula.summary.vertices }, (_, vertex) => run.vertex(vertex));
  const inOrder = vertices.flatMap(({ rows }, vertex) =>
    rows.filter(({ admissible }) => !admissible).map((state) => ({ ...state, vertex })),
  );
  const dealt = inOrder.flatMap((_, index) => inOrder[(index * DEAL_STRIDE + 3) % inOrder.length] ?? []);
  const [filed, setFiled] = useState(0);
  const [mark, setMark] = useState<Mark>();
  const [next, latest] = [dealt[filed], dealt[filed - 1]];

  const file = (vertex: number): void => {
    if (!next) return;
    const names = (of: number): string => variablesText(formula, formula.variablesOf(of));
    if (vertex !== next.vertex) {
      setMark({
        right: false,
        says: `This clause is on ${names(next.vertex)}, but ${vertexName(vertex)} is on ${names(vertex)}. Signs do not matter.`,
      });
      return;
    }
    setFiled(filed + 1);
    const finished = { right: true, says: "The nine clauses are three vertices now, each with five admissible rows." };
    setMark(
      filed + 1 === dealt.length ? finished : { says: `That clause excludes ${next.row} from ${vertexName(vertex)}.` },
    );
  };
  return (
    <div class="stack">
      <p class="eyebrow">{next ? `Clause ${filed + 1} of ${dealt.length}` : "All sorted"}</p>
      <h2 class="application" aria-live="polite">
        {next ? <Clause namer={formula} literals={next.literals} /> : "The clausal partition"}
      </h2>
      <div class="bins">
        {vertices.map(({ variables }, vertex) => {
          const own = dealt.slice(0, filed).filter((clause) => clause.vertex === vertex);
          return (
            <div key={vertex}>
              <button class="quiet" onClick={() => file(vertex)}>
                <LoneGlyph
                  size="min(100%, 11rem)"
                  radius={70}
                  width={3}
                  rows={ALL_ROWS & ~bitsOf(...own.map(({ row }) => row))}
                  struck={next && latest?.vertex === vertex ? bitsOf(latest.row) : 0}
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
      <Feedback mark={mark} onDone={onDone} />
    </div>
  );
}
