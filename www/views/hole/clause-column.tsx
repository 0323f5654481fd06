import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { Clause } from "../../parts/notation/notation";
import { usePlayer } from "../../state/stepping/use-player";
import { counted } from "../../words/english";
import { vertexName } from "../../words/names";

const MOST_VERTICES = 400;

interface Props {
  formula: Formula;
  /** The vertices that the reason rests on. Without them it is all. */
  vertices?: number[] | undefined;
  /** Those that the current step is about. The first is kept in view. */
  active?: number[];
}

/** The clauses, by vertex. */
export function ClauseColumn({ formula, vertices, active = [] }: Props): JSX.Element {
  const { run } = usePlayer(formula, { schedule: "worklist" });
  const total = vertices?.length ?? formula.summary.vertices;
  const listed = Array.from({ length: Math.min(total, MOST_VERTICES) }, (_, index) => vertices?.[index] ?? index);
  const column = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const list = column.current;
    const group = column.current?.querySelector<HTMLElement>(".active");
    if (list && group) list.scrollTop = group.offsetTop - (list.clientHeight - group.clientHeight) / 2;
  }, [active.join()]);

  const group = (vertex: number): JSX.Element => (
    <div key={vertex} class={active.includes(vertex) ? "clause-group active" : "clause-group"}>
      <b>{vertexName(vertex)}</b>
      <ul>
        {run
          .vertex(vertex)
          .rows.filter(({ clause }) => clause !== undefined)
          .map(({ row, literals }) => (
            <li key={row}>
              <Clause namer={formula} literals={literals} />
            </li>
          ))}
      </ul>
    </div>
  );
  return (
    <div ref={column} class="clause-column" role="group" aria-label="Clauses" tabIndex={0}>
      {listed.map(group)}
      {total > MOST_VERTICES && (
        <p class="note">And the clauses of {counted(total - MOST_VERTICES, "more vertex", "more vertices")}.</p>
      )}
    </div>
  );
}
