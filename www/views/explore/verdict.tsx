import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { ScreenLink } from "../../parts/links/screen-link";
import { REASON } from "../../state/screen/hole";
import { asking } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { lazy } from "../../ui/lazy";
import { TaskStatus } from "../../ui/task-status";
import { clauseName } from "../../words/names";
import { JOIN_TREE, ONE_ROW_EACH, WHY_A_TREE_IS_SAFE, WHY_IDLE } from "../../words/safety";
import { runSetting } from "../../words/sentence";
import { ANSWERS } from "./answers";
import "./verdict.css";

const Continuation = lazy(async () => (await import("./continuation")).Continuation);
const Shortcut = lazy(async () => (await import("./continuation")).Shortcut);

/** Finding the phantoms can take a call of the solver for each row, so for more vertices it waits to be asked. */
const PHANTOMS_UNASKED_UP_TO = 400;

function wantTruth(formula: Formula, affirmed: boolean): void {
  const known = formula.truth.startOnce().value !== undefined;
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
  return (
    <p class="note">
      <b>Refuted.</b> {emptyClause === undefined ? "An empty vertex" : `The empty clause ${clauseName(emptyClause)}`} is
      a proof that there is no model. <WhyEmpty player={player} />
    </p>
  );
}

function Affirmed({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  // After a choice the rows are no longer Part A's, and the method's own result needs the space.
  const hasChosen = player.hasChosen.value;
  const { rows } = player.frame.peek();
  if (asking.value) {
    return (
      <p class="note">
        <b>Affirmed.</b> {!hasChosen && "No vertex is empty. Is there a model?"}
      </p>
    );
  }
  const rowsAreModel = !hasChosen && formula.instance.isModel(rows);
  if (rowsAreModel || formula.reading.acyclic) {
    const showsJoinTree = !hasChosen && !rowsAreModel;
    return (
      <p class="note">
        <b>Affirmed, and here that is a proof.</b> {rowsAreModel && ONE_ROW_EACH}
        {showsJoinTree && JOIN_TREE}
        {showsJoinTree && <span class="detail">{WHY_A_TREE_IS_SAFE}</span>}
      </p>
    );
  }
  const idle = !hasChosen && formula.whyIdle && `Part A removed nothing. ${WHY_IDLE[formula.whyIdle]}`;
  if (formula.truth.value?.answer === "UNSAT") {
    return (
      <p class="note">
        <b class="alarm">Affirmed, and wrong.</b> {!hasChosen && "No vertex is empty, yet there is no model."}{" "}
        <ScreenLink to={{ view: "hole", hole: { page: "formula", reason: REASON.initial } }}>See why</ScreenLink>
        {idle && <span class="detail">{idle}</span>}
      </p>
    );
  }
  return (
    <p class="note">
      <b>Affirmed.</b> In general such a yes may be wrong.{" "}
      {!hasChosen && formula.truth.value && "Here it happens to be right."}
      {idle && <span class="detail">{idle}</span>}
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
  const Meaning = MEANINGS[verdict];
  return (
    <section class="verdict" aria-label="Verdict" data-verdict={verdict}>
      <h2 class="eyebrow">Is it satisfiable?</h2>
      <dl aria-live="polite">
        <div class={verdict === "affirmed" && truth === "UNSAT" ? "wrong" : undefined}>
          <dt>Part A</dt>
          <dd class={verdict === "running" ? "unknown" : undefined}>{ANSWERS[verdict]}</dd>
        </div>
        {showsTruth && (
          <div>
            <dt>The truth</dt>
            {truth ? <dd data-truth={truth}>{truth === "SAT" ? "Yes" : "No"}</dd> : <dd class="unknown">Unknown</dd>}
          </div>
        )}
      </dl>
      {showsTruth && <TaskStatus task={formula.truth} doing="Running an exact solver" start="Run an exact solver" />}
      <Meaning player={player} />
      {verdict === "affirmed" && <Continuation player={player} />}
      <div class="note print-only">{runSetting({ method: player.method.value, schedule: player.schedule })}</div>
    </section>
  );
}
