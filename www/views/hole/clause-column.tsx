import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { sayingsOf } from "../../engine/sayings";
import { Written } from "../../parts/clauses/written";
import { Control } from "../../parts/transport/control";
import { numeral } from "../../words/english";
import { vertexName } from "../../words/names";

/** A vertex has up to 8 clauses, and a page is drawn again at each step. */
const VERTICES_PER_PAGE = 50;

interface GroupProps {
  formula: Formula;
  vertex: number;
  isActive: boolean;
}

function ClauseGroup({ formula, vertex, isActive }: GroupProps): JSX.Element {
  return (
    <div class={isActive ? "clause-group active" : "clause-group"}>
      <b>{vertexName(vertex)}</b>
      <ul>
        {sayingsOf(formula, vertex).map(({ first, template, partOf }) => (
          <li key={first}>
            <Written namer={formula} template={template} around={{ vertex }} />
            {partOf && (
              <span class="note">
                {" "}
                (part of <Written namer={formula} template={partOf.template} around={{ vertex }} />)
              </span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface Props {
  formula: Formula;
  /** The vertices that the reason uses. Without them, all are listed. */
  vertices?: number[] | undefined;
  /** The vertices that the current step is about. The first of them in the list is kept in view. */
  active?: number[];
}

/** The clauses, by vertex. A long list has pages, which follow the current step. */
export function ClauseColumn({ formula, vertices, active = [] }: Props): JSX.Element {
  const total = vertices?.length ?? formula.summary.vertices;
  const lastPage = Math.max(0, Math.ceil(total / VERTICES_PER_PAGE) - 1);
  const [wantedPage, setPage] = useState(0);
  const page = Math.min(wantedPage, lastPage);
  const first = page * VERTICES_PER_PAGE;
  const length = Math.min(VERTICES_PER_PAGE, total - first);
  const listed = Array.from({ length }, (_, offset) => vertices?.[first + offset] ?? first + offset);

  useLayoutEffect(() => {
    const index = vertices?.findIndex((vertex) => active.includes(vertex)) ?? -1;
    if (index >= 0) setPage(Math.floor(index / VERTICES_PER_PAGE));
  }, [active.join()]);

  const column = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (column.current) column.current.scrollTop = 0;
  }, [page]);
  useLayoutEffect(() => {
    const list = column.current;
    const group = list?.querySelector<HTMLElement>(".active");
    if (list && group) list.scrollTop = group.offsetTop - (list.clientHeight - group.clientHeight) / 2;
  }, [active.join(), page]);

  return (
    <>
      <div ref={column} class="clause-column" data-print="whole" role="group" aria-label="Clauses" tabIndex={0}>
        {listed.map((vertex) => (
          <ClauseGroup
            key={vertex}
            formula={formula}
            vertex={vertex}

            isActive={active.includes(vertex)}
          />
        ))}
      </div>
      {lastPage > 0 && (
        <div class="row" role="group" aria-label="Pages of clauses">
          <Control name="Previous" enabled={page > 0} onPress={() => setPage(page - 1)} />
          <Control name="Next" enabled={page < lastPage} onPress={() => setPage(page + 1)} />
          <span class="note">
            Page {numeral(page + 1)} of {numeral(lastPage + 1)}
          </span>
        </div>
      )}
    </>
  );
}
