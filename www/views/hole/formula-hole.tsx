// "This formula": the reason why its yes is wrong, or safe, with its clauses, rows and methods at the side.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { aboutExample } from "../../engine/examples";
import type { Formula } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import type { Root } from "../../engine/workers/proofs";
import { JoinTree } from "../../parts/graph/join-tree";
import { keptProofs } from "../../parts/proof/kept-proofs";
import { actorsOf } from "../../parts/proof/moment";
import { Reason } from "../../parts/reason/reason";
import { offersOf, type Reasons, shownOffer, useReasons } from "../../parts/reason/reasons";
import { useHeldAnswer } from "../../state/clicker";
import { REASON, type ReasonState } from "../../state/screen/hole";
import { asking, hole, presenting } from "../../state/screen/screen";
import { slotsOf } from "../../state/slot";
import { useStage } from "../../state/stage";
import { TaskStatus, useTask } from "../../ui/task-status";
import { conclusionOf, VERDICT_WAITS } from "../../words/question";
import { ClauseColumn } from "./clause-column";
import "./formula-hole.css";
import { MethodsTable } from "./methods-table";
import { PhantomCount } from "./phantom-count";
import { RowList } from "./row-list";

type Panel = NonNullable<ReasonState["panel"]>;

const PANELS: Record<Panel, string> = { clauses: "Clauses", rows: "Rows", methods: "Methods" };

/** A formula that Part A says yes to. */
interface AffirmedProps {
  formula: Formula;
  /** The rows that Part A keeps, from the worker that ran it. */
  steadyRows: Uint8Array;
}

const reason = slotsOf(hole.reason);

/** A row, or the whole formula, that the reader has begun to prove by hand opens on that proof. */
function pick(formula: Formula, root: Root | undefined): void {
  const [hand] = keptProofs(formula, root);
  hole.reason.value = { ...REASON.initial, panel: "rows", root, ...(hand && { by: "hand", hand }) };
}

function PartAAndTruth({ formula }: { formula: Formula }): JSX.Element {
  const truth = asking.value ? undefined : formula.truth.value?.answer;
  const phantoms = truth === "SAT" ? formula.phantoms.value : undefined;
  const means = aboutExample(formula.source.example)?.means;
  return (
    <p class="answers">
      {formula.summary.conclusion &&
        `${conclusionOf(formula)} follows if its negation and the premises have no model. Do they have one? `}
      <span data-verdict="affirmed">
        Part A says <b>yes</b>.
      </span>{" "}
      {truth && <span data-truth={truth}>The truth is {truth === "SAT" ? <b>yes</b> : <b class="alarm">no</b>}.</span>}{" "}
      {phantoms && <PhantomCount formula={formula} phantoms={phantoms} />}
      {means && <span class="note">{means}</span>}
    </p>
  );
}

/** The clauses that the reason on show rests on. */
function UsedClauses({ formula, reasons }: { formula: Formula; reasons: Reasons | undefined }): JSX.Element {
  const offer = reasons && shownOffer(offersOf(formula, reasons), hole.reason.value);
  if (!offer || !("proof" in offer)) return <ClauseColumn formula={formula} />;
  const { start, frames } = offer.proof.story;
  const frame = frames[Math.min(reason.proof.value.step, frames.length) - 1];
  return <ClauseColumn formula={formula} vertices={start.map(({ vertex }) => vertex)} active={actorsOf(frame)} />;
}

function RowsPanel({ formula, steadyRows, root }: AffirmedProps & { root: Root | undefined }): JSX.Element {
  const canExplainWholeYes = formula.truth.value?.answer === "UNSAT" || formula.reading.acyclic;
  const phantoms = asking.value ? undefined : formula.phantoms.value;
  return (
    <>
      <p class="note">Pick a row to see its explanation.{!asking.value && " Phantoms are dashed."}</p>
      {root && canExplainWholeYes && (
        <button class="link" onClick={() => pick(formula, undefined)}>
          Explain the whole formula
        </button>
      )}
      <RowList
        formula={formula}
        steadyRows={steadyRows}
        phantoms={phantoms}
        picked={root}
        onPick={(row) => pick(formula, row)}
      />
    </>
  );
}

function MethodsPanel({ formula }: { formula: Formula }): JSX.Element {
  if (asking.value) return <p class="note">The answers are hidden while you ask the class.</p>;
  return <MethodsTable formula={formula} />;
}

interface WithPanelsProps extends AffirmedProps {
  root?: Root | undefined;
  reasons?: Reasons | undefined;
  children: ComponentChildren;
}

function WithPanels({ formula, steadyRows, root, reasons, children }: WithPanelsProps): JSX.Element {
  useHeldAnswer();
  const isWrong = formula.truth.value?.answer === "UNSAT";
  const hasRowsToPick = root !== undefined && !isWrong && !asking.value && !presenting.value;
  const panel = reason.panel.value ?? (hasRowsToPick ? "rows" : "clauses");
  return (
    <div class="this-formula" data-panel={panel}>
      <div class="subject">
        <h1>{formula.source.title}</h1>
        <PartAAndTruth formula={formula} />
      </div>
      {children}
      <div class="by-the-reason">
        <div data-print="hidden" class="switch" role="group" aria-label="Side panel">
          {(Object.keys(PANELS) as Panel[]).map((name) => (
            <button key={name} class="small" aria-pressed={name === panel} onClick={() => (reason.panel.value = name)}>
              {PANELS[name]}
            </button>
          ))}
        </div>
        {panel === "clauses" && <UsedClauses formula={formula} reasons={reasons} />}
        {panel === "rows" && <RowsPanel formula={formula} steadyRows={steadyRows} root={root} />}
        {panel === "methods" && <MethodsPanel formula={formula} />}
      </div>
    </div>
  );
}

function Explained({ formula, steadyRows, root }: AffirmedProps & { root: Root | undefined }): JSX.Element {
  const task = useReasons(formula, root);
  return (
    <WithPanels formula={formula} steadyRows={steadyRows} root={root} reasons={task.soFar}>
      <Reason formula={formula} root={root} state={hole.reason} task={task} />
    </WithPanels>
  );
}

function SafeYes({ formula }: { formula: Formula }): JSX.Element {
  const picture = useStage({ title: formula.source.title, formula });
  return (
    <section class="reason" aria-label="Explanation" data-explanation="join-tree">
      <h2>{asking.value ? "Is there a model?" : "With no cycle, the yes is safe."}</h2>
      <div ref={picture} class={asking.value ? "safe-yes unspoken" : "safe-yes"}>
        <JoinTree formula={formula} />
      </div>
    </section>
  );
}

function Affirmed({ formula, steadyRows }: AffirmedProps): JSX.Element {
  const truth = formula.truth.value?.answer;
  useLayoutEffect(() => {
    formula.truth.startOnce();
    if (truth) formula.phantoms.startOnce();
  }, [truth]);
  const phantoms = truth === "SAT" && !formula.reading.acyclic ? formula.phantoms.value : undefined;
  const exampleRow = useTask(
    async (signal) => (phantoms ? inSolver((solver) => solver.showcase(formula.packed, phantoms), signal) : undefined),
    [phantoms],
  );
  // On a long ring the exact solver can take minutes, while a loop shows at once that there is no model.
  const loop = useTask(
    async (signal) =>
      formula.tier === "tiles"
        ? inSolver((solver) => solver.loop(formula.packed, undefined, false), signal)
        : undefined,
    [formula],
  );
  const root = reason.root.value ?? exampleRow.value;
  if (root || truth === "UNSAT" || loop.value)
    return <Explained formula={formula} steadyRows={steadyRows} root={root} />;

  const waiting = (): JSX.Element => {
    if (!truth) return <TaskStatus task={formula.truth} doing="Running an exact solver" />;
    if (!phantoms) return <TaskStatus task={formula.phantoms} doing="Finding the phantoms" />;
    return <TaskStatus task={exampleRow} doing="Picking a row" />;
  };
  return (
    <WithPanels formula={formula} steadyRows={steadyRows}>
      {formula.reading.acyclic ? <SafeYes formula={formula} /> : <div class="reason">{waiting()}</div>}
    </WithPanels>
  );
}

export function FormulaHole({ formula }: { formula: Formula }): JSX.Element {
  const partA = useTask((signal) => inSolver((solver) => solver.solve(formula.packed, "part-a"), signal), [formula]);
  if (formula.awaitsChoice) return <p>{VERDICT_WAITS}</p>;
  if (partA.value?.verdict === "affirmed")
    return <Affirmed key={formula} formula={formula} steadyRows={partA.value.rows} />;
  return (
    <div class="subject alone">
      <h1>{formula.source.title}</h1>
      <TaskStatus task={partA} doing="Running Part A" />
      {partA.value && formula.summary.conclusion && (
        <p>{conclusionOf(formula)} follows: its negation contradicts the premises.</p>
      )}
      {partA.value && <p>Part A refutes this formula. Its no is always right, so there is no hole here.</p>}
      {partA.value && <MethodsTable formula={formula} />}
    </div>
  );
}
