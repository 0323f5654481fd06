import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Graph } from "../../../parts/graph/graph";
import { usePlayer } from "../../../state/stepping/use-player";
import { counted, listed } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { Feedback, type Mark, type TaskProps } from "../feedback";
import { useExample } from "../live";

export const CENTRE = 1;

export function Neighbours({ onDone }: TaskProps): JSX.Element {
  const formula = useExample("cascade");
  const player = usePlayer(formula);
  const [found, setFound] = useState<number[]>([]);
  const [mark, setMark] = useState<Mark>();
  const others = [...player.frame.value.rows.keys()].filter((vertex) => vertex !== CENTRE);
  const shared = (vertex: number): string[] =>
    Array.from(formula.instance.sharedVariables(CENTRE, vertex), (variable) => formula.name(variable));
  const wanted = others.filter((vertex) => shared(vertex).length > 0).length;

  const pick = (vertex: number): void => {
    if (vertex === CENTRE || found.length === wanted) return;
    const pair = `${vertexName(CENTRE)} and ${vertexName(vertex)}`;
    if (shared(vertex).length === 0) {
      setMark({ right: false, says: `${pair} have no variable in common.` });
      return;
    }
    const now = [...new Set([...found, vertex])];
    const says = `${pair} share ${listed(shared(vertex))}.`;
    setFound(now);
    setMark(
      now.length === wanted
        ? { right: true, says: `${says} Here is the whole graph: each edge is labelled with what it shares.` }
        : { says: `${says} ${counted(wanted - now.length, "more neighbour")} to find.` },
    );
  };
  return (
    <div class={found.length === wanted ? "live" : "live edgeless"}>
      <Graph player={player} figure marked={[CENTRE, ...found]} onVertex={pick} />
      <div class="row centred" role="group" aria-label="Vertices">
        {others.map((vertex) => (
          <button key={vertex} aria-pressed={found.includes(vertex)} onClick={() => pick(vertex)}>
            {vertexName(vertex)}
          </button>
        ))}
      </div>
      <Feedback mark={mark} onDone={onDone} />
    </div>
  );
}
