// The pieces of the Explore view, as a figure in a lesson.
import type { ComponentChildren, FunctionComponent, JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { example } from "../../engine/bundled";
import type { ExampleName } from "../../engine/examples";
import type { Formula } from "../../engine/formula";
import type { DpllMethod } from "../../engine/stepper";
import { Graph } from "../../parts/graph/graph";
import type { NetworkOptions } from "../../parts/graph/network";
import { RowTable } from "../../parts/inspector/row-table";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { learn } from "../../state/screen/screen";
import { within } from "../../state/slot";
import { useStage } from "../../state/stage";
import { type AnyPlayer, onGraph } from "../../state/stepping/any-player";
import { DpllPlayer } from "../../state/stepping/dpll-player";
import type { Player } from "../../state/stepping/player";
import type { Steppable } from "../../state/stepping/steppable";
import { TaskStatus, useTask } from "../../ui/task-status";
import type { Mark } from "./asking/answer";
import type { FigureProps } from "./page";

const figureStep = within(learn.figure, "step");

export function useExample(name: ExampleName): Formula {
  const formula = useMemo(() => example(name), [name]);
  useEffect(() => () => formula.cancelWork(), [formula]);
  return formula;
}

/** Unit propagation or DPLL, with its step kept on screen. */
export function useDpll(formula: Formula, method: DpllMethod): DpllPlayer {
  const player = useMemo(() => new DpllPlayer(formula, method), [formula]);
  useLayoutEffect(() => {
    if (player.position !== figureStep.value) player.seek(figureStep.value);
  }, [figureStep.value]);
  useLayoutEffect(() => {
    figureStep.value = player.position;
  }, [player.position]);
  return player;
}

/** A figure that needs something from a worker first. */
export function withLoaded<Loaded>(
  doing: string,
  load: (seed: number, signal: AbortSignal) => Promise<Loaded>,
  draw: FunctionComponent<{ loaded: Loaded }>,
): FunctionComponent<FigureProps> {
  const Figure = draw;
  return ({ seed }): JSX.Element => {
    const task = useTask((signal) => load(seed, signal), [seed]);
    if (task.value) return <Figure loaded={task.value} />;
    return (
      <div class="exhibit after-a-moment">
        <TaskStatus task={task} doing={doing} />
      </div>
    );
  };
}

/** The sentence and the buttons. They wait for an answer, right or wrong, unless a key or a clicker has made a step. */
function Stepping({ of, mark }: { of: Steppable; mark: Mark | undefined }): JSX.Element | null {
  if (mark?.right === undefined && of.position === 0) return null;
  return (
    <>
      <Sentence of={of} />
      <Transport of={of} size="handful" />
    </>
  );
}

/** A picture of a formula that does not step. */
export function Still({ formula, children }: { formula: Formula; children: ComponentChildren }): JSX.Element {
  const picture = useStage({ title: formula.source.title, formula });
  return (
    <div ref={picture} class="exhibit">
      {children}
    </div>
  );
}

interface RunProps {
  player: AnyPlayer;
  mark: Mark | undefined;
  /** More controls. */
  after?: ComponentChildren;
}

/** A picture of a run, which steps. */
export function Running({ player, mark, after, children }: RunProps & { children: ComponentChildren }): JSX.Element {
  const { formula } = player;
  const exhibit = { title: formula.source.title, formula, player: onGraph(player) };
  const picture = useStage({ ...exhibit, steppable: player });
  return (
    <div class="exhibit">
      <div ref={picture} class="live">
        {children}
      </div>
      <Stepping of={player} mark={mark} />
      {after}
    </div>
  );
}

export function LiveRun({ mark, after, ...graph }: RunProps & NetworkOptions & { player: Player }): JSX.Element {
  return (
    <Running player={graph.player} mark={mark} after={after}>
      <Graph {...graph} figure />
    </Running>
  );
}

type TableProps = Parameters<typeof RowTable>[0];

/** Every vertex's table, without the clauses' names, and with what the current step did. */
export function AllTables({
  player,
  marks,
}: {
  player: Player;
  marks?: (vertex: number) => Partial<TableProps>;
}): JSX.Element {
  const { event } = player.frame.value;
  const stepped = (vertex: number): Partial<TableProps> =>
    event?.kind === "application" && [event.source, event.target].includes(vertex)
      ? { shared: event.shared, struck: vertex === event.target ? event.removed : [] }
      : {};
  return (
    <div class="all-tables">
      {Array.from(player.frame.value.rows, (_, vertex) => (
        <RowTable
          key={vertex}
          formula={player.formula}
          vertex={vertex}
          state={player.run.vertex(vertex)}
          beside={() => ""}
          {...stepped(vertex)}
          {...marks?.(vertex)}
        />
      ))}
    </div>
  );
}
