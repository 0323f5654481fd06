import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type ExampleName, EXAMPLES, isExample } from "../../engine/examples";
import { Deductions } from "../../parts/dpll/deductions";
import { DpllPicture } from "../../parts/dpll/dpll-picture";
import { Graph } from "../../parts/graph/graph";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { rerun } from "../../state/address/opening";
import { editing } from "../../state/opened";
import type { FormulaAddress } from "../../state/screen/formula";
import { PROGRESS, type RunState } from "../../state/screen/run";
import { asking, explore, screen } from "../../state/screen/screen";
import { useStage } from "../../state/stage";
import { type AnyPlayer, onGraph } from "../../state/stepping/any-player";
import { Pair } from "../../state/stepping/pair";
import { classes } from "../../ui/classes";
import { lazy } from "../../ui/lazy";
import { Picker } from "../../ui/picker";
import { counted } from "../../words/english";
import { METHODS } from "../../words/methods";
import { answerGiven, questionOf } from "../../words/question";
import { shownEdges } from "./edges";
import { RunFormula, RunList } from "./run-formula";
import { RunOptions } from "./run-options";
import "./side-by-side.css";
import { Alike } from "./alike";
import { answerOf, findTruth } from "./answers";

const Board = lazy(async () => (await import(/* webpackChunkName: "puzzles" */ "../../parts/board/board")).Board);

/** Both runs go back to their start, so that they stay in step. */
function restart(change: { first?: RunState; second?: RunState; formula?: FormulaAddress | undefined }): void {
  const run = explore.run.peek();
  const beside = explore.beside.peek();
  const { first = run, second = beside?.run ?? run } = change;
  rerun({
    run: { ...first, ...PROGRESS.initial },
    beside: {
      formula: "formula" in change ? change.formula : beside?.formula,
      run: { ...second, ...PROGRESS.initial },
    },
  });
}

function RunResult({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const { status, position } = player.frame.value;
  const ended = status !== "running" && status !== "waiting";
  useEffect(() => {
    if (ended) findTruth(formula);
  }, [formula, ended, formula.truth.value]);
  const truth = ended && !asking.value && !formula.awaitsChoice ? formula.truth.value?.answer : undefined;
  return (
    <p class="run-result" data-standing={status}>
      {formula.summary.conclusion && <span>{questionOf(formula)}</span>}
      <span>
        {METHODS[player.method.value].name}{" "}
        <b class={status === "affirmed" && truth === "UNSAT" ? "alarm" : undefined}>{answerOf(formula, status)}</b>
        {ended && ` ${status === "stuck" ? "after" : "in"} ${counted(position, "step")}`}
      </span>
      {truth && (
        <span>
          The truth <b>{answerGiven(formula, truth === "SAT")}</b>
        </span>
      )}
    </p>
  );
}

interface SideProps {
  label: string;
  player: AnyPlayer;
  /** Only graphs of one formula can be moved together. */
  movable: boolean;
  onRestart: (run: RunState) => void;
  children?: ComponentChildren;
}

function Picture({ player, movable }: Pick<SideProps, "player" | "movable">): JSX.Element {
  if (player.formula.source.puzzle) return <Board player={player} />;
  switch (player.kind) {
    case "graph": {
      const framing = movable ? explore.framing : undefined;
      return <Graph key={movable} player={player} framing={framing} edges={shownEdges(player)} />;
    }
    case "clauses":
      return <DpllPicture player={player} />;
  }
}

function Side({ label, player, movable, onRestart, children }: SideProps): JSX.Element {
  return (
    <section class="run-side" aria-label={label}>
      <RunOptions player={player} onRestart={onRestart} restartsForMethod>
        {children}
      </RunOptions>
      <Picture player={player} movable={movable} />
      <RunResult player={player} />
      <Sentence of={player} />
    </section>
  );
}

/** The second run has the first one's formula, an example, or a copy that stays while the first is edited. */
function SecondFormula({ player, beside }: Props): JSX.Element {
  const address = explore.beside.value?.formula;
  const isCopy = address !== undefined && !("example" in address);
  const options = {
    same: "The same",
    ...((isCopy || !player.formula.source.example) && { copy: `A copy of ${beside.formula.source.title}` }),
    ...Object.fromEntries(Object.entries(EXAMPLES).map(([name, { title }]) => [name, title])),
  } as Record<ExampleName | "same" | "copy", string>;
  const pick = (name: string): void => {
    if (isExample(name)) restart({ formula: { example: name } });
    else restart({ formula: name === "copy" ? screen.peek().formula : undefined });
  };
  const value = isCopy ? "copy" : (address?.example ?? "same");
  return (
    <div class="second-formula">
      <Picker label="Formula" value={value} options={options} onPick={pick} />
    </div>
  );
}

interface Props {
  player: AnyPlayer;
  beside: AnyPlayer;
}

/** Two runs under one transport: two schedules, two methods, or a formula and its twin. */
export function SideBySide({ player, beside }: Props): JSX.Element {
  const pair = useMemo(() => new Pair([player, beside]), [player, beside]);
  const { formula } = player;
  const twins = beside.formula !== formula;
  const withDpll = !twins && (player.kind === "clauses" || beside.kind === "clauses");
  const boards = !twins && formula.source.puzzle !== undefined;
  const layout = boards ? "boards" : withDpll && "with-clauses";
  // Of two runs on one formula, one on the graph has the more useful list.
  const listed = twins ? player : (onGraph(player) ?? onGraph(beside) ?? player);
  const picture = useStage({ title: `${formula.source.title}, side by side`, formula, steppable: pair });
  return (
    <main class={classes("explore side-by-side", twins && "twins", editing.value ? "editing" : layout)}>
      <RunFormula player={listed} />
      <div ref={picture} class="run-sides">
        <Side label="First run" player={player} movable onRestart={(first) => restart({ first })} />
        <Side label="Second run" player={beside} movable={!twins} onRestart={(second) => restart({ second })}>
          <SecondFormula player={player} beside={beside} />
        </Side>
        <Alike player={player} beside={beside} />
        {withDpll && <Deductions players={[player, beside]} />}
      </div>
      {twins && (
        <section class="formula second" data-print="whole" aria-label="Second formula">
          <h2>{beside.formula.source.title}</h2>
          <RunList player={beside} />
        </section>
      )}
      <div class="dock">
        <Transport of={pair} />
        <button onClick={() => rerun({ beside: undefined })}>One run</button>
      </div>
    </main>
  );
}
