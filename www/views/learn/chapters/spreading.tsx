import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Graph } from "../../../parts/graph/graph";
import { Clause } from "../../../parts/notation/notation";
import { learn } from "../../../state/screen/screen";
import { subjectOf } from "../../../state/stepping/frame";
import type { Player } from "../../../state/stepping/player";
import { usePlayer } from "../../../state/stepping/use-player";
import { counted } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { wholeRun } from "../asking/evidence";
import { Reply } from "../asking/reply";
import { tickingVertices } from "../asking/ticks";
import { Running, useExample } from "../live";

/** The clause of each vertex that has only one, last vertex first. */
function LoneClauses({ player: { formula, run } }: { player: Player }): JSX.Element {
  const items = Array.from({ length: formula.summary.vertices }, (_, vertex) => {
    const [only, ...others] = run.vertex(vertex).rows.filter(({ clause }) => clause !== undefined);
    if (!only || others.length > 0) return null;
    return (
      <li key={vertex}>
        <b>{vertexName(vertex)}</b> <Clause namer={formula} literals={only.literals} />
      </li>
    );
  });
  return (
    <ul class="lone-clauses" aria-label="Clauses">
      {items.reverse()}
    </ul>
  );
}

export function Spreading(): JSX.Element {
  const formula = useExample("cascade");
  const player = usePlayer(formula, { schedule: "worklist" }, learn.figure);
  const { events } = useMemo(() => wholeRun(formula), [formula]);
  const swept = useMemo(() => wholeRun(formula, { schedule: "sweep" }), [formula]);
  const { quiz, marked, onVertex } = tickingVertices(
    [...player.frame.value.rows.keys()],
    (vertex) => {
      const loss = events.find((event) => subjectOf(event) === vertex);
      const because = loss
        ? `The removals reach ${vertexName(vertex)} too, at step ${loss.step}. Press Step to see it.`
        : `${vertexName(vertex)} loses nothing: each of its rows keeps a partner in every neighbour to the end.`;
      return { wanted: loss !== undefined, because };
    },
    `Press Step, and watch the removals spread. The figure shows only the ${counted(events.length, "application")} that remove a row. Sweeps make ${swept.events.length}, and leave the same rows.`,
  );
  return (
    <>
      <Running player={player} mark={quiz.mark}>
        <Graph player={player} figure marked={quiz.mark?.right ? [] : marked} onVertex={onVertex} />
        {!quiz.mark?.right && <LoneClauses player={player} />}
      </Running>
      <Reply {...quiz} />
    </>
  );
}
