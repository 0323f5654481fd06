// The pieces of the Explore view, as a figure in a lesson.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { example, type ExampleName } from "../../engine/examples";
import type { Formula } from "../../engine/formula";
import { Graph } from "../../parts/graph/graph";
import { RowTable } from "../../parts/inspector/row-table";
import { useStage } from "../../state/stage";
import type { Player } from "../../state/stepping/player";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";

export function useExample(name: ExampleName): Formula {
  const formula = useMemo(() => example(name), [name]);
  useEffect(() => () => formula.cancelWork(), [formula]);
  return formula;
}

export function LiveRun({ player }: { player: Player }): JSX.Element {
  const picture = useStage({ title: player.formula.source.title, formula: player.formula, player, steppable: player });
  return (
    <>
      <div ref={picture} class="live">
        <Graph player={player} figure />
      </div>
      <Sentence of={player} />
      <Transport of={player} size="figure" />
    </>
  );
}

type Beside = (vertex: number) => Parameters<typeof RowTable>[0]["beside"];

/** Every vertex's table. */
export function AllTables({ player, beside }: { player: Player; beside?: Beside }): JSX.Element {
  return (
    <div class="all-tables">
      {Array.from(player.frame.value.rows, (_, vertex) => (
        <RowTable
          key={vertex}
          formula={player.formula}
          vertex={vertex}
          state={player.run.vertex(vertex)}
          beside={beside?.(vertex)}
        />
      ))}
    </div>
  );
}
