// Explore's panels for unit propagation and DPLL.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { DpllEvent, DpllMethod, DpllStatus } from "../../engine/stepper";
import { Branches } from "../../parts/dpll/branches";
import { Trail } from "../../parts/dpll/trail";
import { Model } from "../../parts/notation/model";
import { asking } from "../../state/screen/screen";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { TaskStatus } from "../../ui/task-status";
import { makesChoices, METHODS } from "../../words/methods";
import { Question, Truth } from "./verdict-parts";
import "./dpll-panels.css";
import { answerOf, findTruth } from "./answers";

export { ClauseStates } from "../../parts/dpll/clause-states";

interface Rule {
  kind: DpllEvent["kind"];
  name: string;
  says: string;
}

const PROPAGATION_RULES: Rule[] = [
  {
    kind: "propagation",
    name: "Unit ←",
    says: "If all of a clause’s literals except one are false, that one must be true.",
  },
  { kind: "conflict", name: "Conflict ✗", says: "If all are false, the values so far lead to no model." },
];

const SEARCH_RULES: Rule[] = [
  {
    kind: "choice",
    name: "Choice",
    says: "If nothing is forced, try T for the first unassigned variable of any clause that is not true yet.",
  },
  {
    kind: "backtrack",
    name: "Backtrack",
    says: "After a conflict, undo the latest remaining choice and all later steps, and take F.",
  },
];

/** The method's rules, with the one that the current step used. */
export function Rules({ player }: { player: DpllPlayer }): JSX.Element {
  const { summary, instance } = player.formula;
  const used = player.frame.value.event?.kind;
  const rules = makesChoices(player.method.value) ? [...PROPAGATION_RULES, ...SEARCH_RULES] : PROPAGATION_RULES;
  const splits = summary.helpers > 0 && instance.variables().length < summary.variables + summary.helpers;
  return (
    <div class="dpll-rules" data-print="whole" role="group" aria-label="Rules" tabIndex={0}>
      <dl>
        {rules.map(({ kind, name, says }) => (
          <div key={kind} aria-current={kind === used}>
            <dt>{name}</dt>
            <dd>{says}</dd>
          </div>
        ))}
      </dl>
      {splits && <p class="note">Long clauses are not split here. Only the graph needs that.</p>}
    </div>
  );
}

function Meaning({ player, onGoOn }: Props): JSX.Element {
  const { formula, run } = player;
  const method = player.method.value;
  const { name, fallback } = METHODS[method];
  const meanings: Record<DpllStatus, JSX.Element | string> = {
    running: makesChoices(method)
      ? `${name} ends when every clause is true, or when one is false and there is no choice to undo.`
      : "It ends when a clause is false, or when no clause forces a value.",
    stuck: (
      <>
        <b>Stuck,</b> which proves nothing.{" "}
        {fallback && (
          <button class="link" onClick={() => onGoOn(fallback)}>
            Continue with {METHODS[fallback].name}
          </button>
        )}
      </>
    ),
    refuted: (
      <>
        <b>Refuted.</b> A clause is false and there is no choice to undo, so there is no model.
      </>
    ),
    solved: (
      <>
        <b>A model,</b> checked against every clause. Unassigned variables are set to F.{" "}
        <Model namer={formula} model={run.model()} />
      </>
    ),
    full: "This run stops here, at the limit of a million steps of search.",
  };
  return <p class="note">{meanings[player.frame.value.status]}</p>;
}

interface Props {
  player: DpllPlayer;
  /** Goes on with another method from where this one is stuck. */
  onGoOn: (method: DpllMethod) => void;
}

/** The hook that other programs read: a run that has settled nothing has no verdict yet. */
const VERDICTS: Partial<Record<DpllStatus, string>> = { solved: "affirmed", refuted: "refuted" };

function DpllVerdict({ player, onGoOn }: Props): JSX.Element {
  const { formula } = player;
  const { status } = player.frame.value;
  const ended = status !== "running";
  useEffect(() => {
    if (ended) findTruth(formula);
  }, [formula, ended, formula.truth.value]);
  const truth = asking.value ? undefined : formula.truth.value?.answer;
  return (
    <section class="verdict" aria-label="Verdict" data-verdict={VERDICTS[status] ?? "running"} data-status={status}>
      <Question formula={formula} />
      <dl aria-live="polite">
        <div>
          <dt>{METHODS[player.method.value].name}</dt>
          <dd class={VERDICTS[status] ? undefined : "unknown"}>{answerOf(formula, status)}</dd>
        </div>
        {ended && truth && <Truth formula={formula} truth={truth} />}
      </dl>
      {ended && !asking.value && (
        <TaskStatus task={formula.truth} doing="Running an exact solver" start="Run an exact solver" />
      )}
      <Meaning player={player} onGoOn={onGoOn} />
    </section>
  );
}

/** The trail, the tree of choices and the verdict. */
export function DpllSide({ player, onGoOn }: Props): JSX.Element {
  return (
    <>
      <section class="dpll-progress" aria-label="Values and choices">
        <h2 class="eyebrow">Values and their reasons</h2>
        <Trail player={player} />
        {makesChoices(player.method.value) && (
          <>
            <h2 class="eyebrow">Choices</h2>
            <Branches player={player} />
          </>
        )}
      </section>
      <DpllVerdict player={player} onGoOn={onGoOn} />
    </>
  );
}
