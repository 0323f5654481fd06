// Why a variable is still open at the end: models differ on it, or Part A missed its value, or there is no model.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import { REASON } from "../../state/screen/hole";
import type { Player } from "../../state/stepping/player";
import { TaskStatus, useTask } from "../../ui/task-status";
import { modelInWords } from "../../words/conclusion";
import { vertexName } from "../../words/names";
import { ScreenLink } from "../links/screen-link";

interface Props {
  player: Player;
  variable: number;
  onPhantom: (vertex: number, row: string) => void;
}

/** The vertex that has the fewest rows left with this value of the variable, and those rows. */
function rowsWith(
  { formula, run }: Player,
  variable: number,
  value: boolean,
): { vertex: number; rows: string[] } | undefined {
  const all = Array.from({ length: formula.summary.vertices }, (_, vertex) => vertex);
  const found = all
    .filter((vertex) => formula.variablesOf(vertex).includes(variable))
    .map((vertex) => {
      const column = formula.variablesOf(vertex).indexOf(variable);
      const left = run
        .vertex(vertex)
        .rows.filter(({ admissible, row }) => admissible && (row[column] === "T") === value);
      return { vertex, rows: left.map(({ row }) => row) };
    });
  return found.sort((a, b) => a.rows.length - b.rows.length)[0];
}

function Forced({ player, variable, value, onPhantom }: Props & { value: boolean }): JSX.Element {
  const name = player.formula.name(variable);
  const { vertex = 0, rows = [] } = rowsWith(player, variable, !value) ?? {};
  return (
    <>
      <p>
        <b>
          {name} is {String(value)} in every model, and Part A missed that.
        </b>{" "}
        This is the hole. {vertexName(vertex)} keeps {rows.length === 1 ? "a row" : "rows"} with {name} {String(!value)}
        , which no model has.
      </p>
      <div class="row">
        {rows.map((row) => (
          <button key={row} class="small" onClick={() => onPhantom(vertex, row)}>
            Prove {row} wrong
          </button>
        ))}
      </div>
    </>
  );
}

function NoModel({ formula, name }: { formula: Formula; name: string }): JSX.Element {
  return (
    <p>
      <b>
        {formula.summary.conclusion ? "With the supposition there" : "There"} is no model at all, so neither value of{" "}
        {name} works.
      </b>{" "}
      <ScreenLink to={{ view: "hole", hole: { page: "formula", reason: REASON.initial } }}>See the proof</ScreenLink>
    </p>
  );
}

export function OpenVariable(props: Props): JSX.Element {
  const { formula } = props.player;
  const name = formula.name(props.variable);
  const task = useTask(
    (signal) => inSolver((solver) => solver.modelsBothWays(formula.packed, props.variable), signal),
    [formula, props.variable],
  );
  if (!task.value) return <TaskStatus task={task} doing="Running an exact solver" />;
  const [ifTrue, ifFalse] = task.value;
  if (!ifTrue && !ifFalse) return <NoModel formula={formula} name={name} />;
  if (!ifTrue || !ifFalse) return <Forced {...props} value={ifTrue !== undefined} />;
  return (
    <div class="stack">
      <p>
        <b>{name} can be either.</b> Two models differ on it.
      </p>
      <p>
        With {name} true: {modelInWords(formula, ifTrue)}.
      </p>
      <p>
        With {name} false: {modelInWords(formula, ifFalse)}.
      </p>
    </div>
  );
}
