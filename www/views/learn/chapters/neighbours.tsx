import type { JSX } from "preact";
import { Graph } from "../../../parts/graph/graph";
import { usePlayer } from "../../../state/stepping/use-player";
import { listed } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { Reply } from "../asking/reply";
import { tickingVertices } from "../asking/ticks";
import { Still, useExample } from "../live";

export const CENTRE = 1;

export function Neighbours(): JSX.Element {
  const formula = useExample("cascade");
  const player = usePlayer(formula);
  const { quiz, marked, onVertex } = tickingVertices(
    [...player.frame.value.rows.keys()].filter((vertex) => vertex !== CENTRE),
    (vertex) => {
      const shared = Array.from(formula.instance.sharedVariables(CENTRE, vertex), (variable) => formula.name(variable));
      const wanted = shared.length > 0;
      const pair = `${vertexName(CENTRE)} and ${vertexName(vertex)}`;
      return { wanted, because: wanted ? `${pair} share ${listed(shared)}.` : `${pair} have no variable in common.` };
    },
    "Here is the whole graph. Each edge is labelled with the shared variables.",
  );
  return (
    <>
      <Still formula={formula}>
        <div class={quiz.mark?.right ? "live" : "live edgeless"}>
          <Graph player={player} figure marked={[CENTRE, ...marked]} onVertex={onVertex} />
        </div>
      </Still>
      <Reply {...quiz} />
    </>
  );
}
