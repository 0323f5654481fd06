import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { bareRing } from "../../../engine/bare-ring";
import type { Formula } from "../../../engine/formula";
import { TWIN_LINKS } from "../../../engine/twin-rings";
import { Graph } from "../../../parts/graph/graph";
import { usePlayer } from "../../../state/stepping/use-player";
import { listed } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { JOIN_TREE, WHY_A_TREE_IS_SAFE } from "../../../words/safety";
import { picking, yesOrNo } from "../asking/picks";
import { type Quiz, Reply } from "../asking/reply";
import { type Tick, ticking } from "../asking/ticks";
import { Still, useExample, withLoaded } from "../live";

type Edge = [first: number, second: number];

/** The engine lists each edge as its two ends and the number of variables that they share. */
function pairsOf(triples: Uint32Array): Edge[] {
  return Array.from({ length: triples.length / 3 }, (_, edge) => [triples[3 * edge] ?? 0, triples[3 * edge + 1] ?? 0]);
}

/** The paper's example has only one choice of needed edges, so each edge is redundant or not. */
function edgeTicks(formula: Formula): Tick[] {
  const needed = pairsOf(formula.neededEdges).map(String);
  return pairsOf(formula.instance.edges()).map((edge) => {
    const label = edge.map(vertexName).join("–");
    const shared = listed(Array.from(formula.instance.sharedVariables(...edge), (variable) => formula.name(variable)));
    const wanted = !needed.includes(String(edge));
    const because = wanted
      ? `${label} carries only ${shared}, and so does each edge of the other path.`
      : `${label} carries ${shared}. The other path does not carry all of these, so this edge is needed.`;
    return { id: edge.map((vertex) => vertex + 1).join("-"), label, wanted, because };
  });
}

/** The steady state. Once the answer is marked right, the redundant edges fade. */
function Shape({ formula, quiz }: { formula: Formula; quiz: Quiz }): JSX.Element {
  const player = usePlayer(formula, { schedule: "worklist" });
  useLayoutEffect(() => player.seek(Infinity), [player]);
  return (
    <>
      <Still formula={formula}>
        <div class="live">
          <Graph player={player} figure bare edges={quiz.mark?.right ? "needed" : "all"} />
        </div>
      </Still>
      <Reply {...quiz} />
    </>
  );
}

export function RedundantEdge(): JSX.Element {
  const formula = useExample("paper");
  return <Shape formula={formula} quiz={ticking("Edges", edgeTicks(formula), `${JOIN_TREE} ${WHY_A_TREE_IS_SAFE}`)} />;
}

function StraightRing({ loaded: formula }: { loaded: Formula }): JSX.Element {
  const { acyclic } = formula.reading;
  const lines = [
    yesOrNo(
      "Is a cycle of needed edges left?",
      !acyclic,
      `Each edge carries a variable that no other edge carries, so all ${pairsOf(formula.neededEdges).length} are needed.`,
    ),
    yesOrNo(
      "Does this graph make the yes safe?",
      acyclic,
      "This yes happens to be true. But the twisted ring has the same graph, and there the yes is wrong.",
    ),
    yesOrNo(
      "Would it be safe if each vertex had just one row left?",
      true,
      "In the steady state every row has its partners. With one row in each vertex, those rows all agree, so they form a model.",
    ),
  ];
  const conclusion =
    "A yes is safe if the needed edges have no cycle, or each vertex has one row left. Otherwise it may be wrong.";
  return <Shape formula={formula} quiz={picking(lines, conclusion)} />;
}

export const SafeShape = withLoaded(
  "Reading the ring",
  (_, signal) => bareRing(TWIN_LINKS, false, signal),
  StraightRing,
);
