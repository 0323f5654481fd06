import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { asking } from "../../state/screen/screen";
import { beats } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { lazy } from "../../ui/lazy";
import { TaskStatus } from "../../ui/task-status";
import { makesChoices, METHODS } from "../../words/methods";
import { clauseName } from "../../words/names";
import { WHY_IDLE } from "../../words/safety";
import { runSetting } from "../../words/sentence";
import { answerOf, findTruth } from "./answers";
import { Shortcut } from "./method-offer";
import { Question, Truth } from "./verdict-parts";
import "./verdict.css";

const Affirmed = lazy(async () => (await import("./affirmed")).Affirmed);
const QuestionMeaning = lazy(async () => (await import("./question-meaning")).QuestionMeaning);

/** Finding the phantoms can take a call of the solver for each row, so for more vertices it waits to be asked. */
const PHANTOMS_UNASKED_UP_TO = 400;

function wantTruth(formula: Formula, affirmed: boolean): void {
  findTruth(formula);
  const known = formula.truth.value !== undefined;
  if (known && affirmed && formula.summary.vertices <= PHANTOMS_UNASKED_UP_TO) formula.phantoms.startOnce();
}

function Running({ player }: { player: Player }): JSX.Element {
  const { whyIdle } = player.formula;
  if (!whyIdle || asking.value)
    return <p class="note">Part A removes rows. It says no if a vertex becomes empty, and otherwise yes.</p>;
  return (
    <>
      <p class="note">
        <b>Part A will remove nothing here.</b> {WHY_IDLE[whyIdle]}
      </p>
      <Shortcut player={player} />
    </>
  );
}

function Refuted({ player }: { player: Player }): JSX.Element {
  const { emptyClause } = player.formula.summary;
  const method = player.method.value;
  return (
    <p class="note">
      <b>Refuted.</b> {emptyClause === undefined ? "An empty vertex" : `The empty clause ${clauseName(emptyClause)}`} is
      a proof that there is no model. {makesChoices(method) && `So ${METHODS[method].name} has nothing to do. `}
      <WhyEmpty player={player} />
    </p>
  );
}

const MEANINGS = { running: Running, affirmed: Affirmed, refuted: Refuted };

/** Part A's verdict beside the truth. Ask the class holds back the truth, and all that follows from it. */
export function Verdict({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const verdict = player.verdict.value;
  const answer = verdict === "running" ? undefined : formula.truth.value?.answer;
  useEffect(() => {
    if (verdict !== "running") wantTruth(formula, verdict === "affirmed");
  }, [formula, verdict, answer]);
  const showsTruth = verdict !== "running" && !asking.value;
  const truth = showsTruth ? answer : undefined;
  const Meaning = formula.summary.conclusion ? QuestionMeaning : MEANINGS[verdict];
  // The step that settles the verdict keeps it back until its last beat.
  const { position, beat: stepBeat } = player.frame.peek();
  const beat = verdict !== "running" && position === player.run.partAEnd ? stepBeat : 0;
  return (
    <section {...beats(beat, "verdict")} aria-label="Verdict" data-verdict={verdict}>
      <Question formula={formula} />
      <dl class="with-result" aria-live="polite">
        <div class={verdict === "affirmed" && truth === "UNSAT" ? "wrong" : undefined}>
          <dt>Part A</dt>
          <dd class={verdict === "running" ? "unknown" : undefined}>{answerOf(formula, verdict)}</dd>
        </div>
        {showsTruth && <Truth formula={formula} truth={truth} />}
      </dl>
      {showsTruth && <TaskStatus task={formula.truth} doing="Running an exact solver" start="Run an exact solver" />}
      <div class="meaning with-result">
        <Meaning player={player} />
      </div>
      <div class="note print-only">{runSetting({ method: player.method.value, schedule: player.schedule })}</div>
    </section>
  );
}
