import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { ScreenLink } from "../../parts/links/screen-link";
import { REASON } from "../../state/screen/hole";
import type { Player } from "../../state/stepping/player";
import { TaskStatus } from "../../ui/task-status";
import { clauseName } from "../../words/names";
import { Continuation } from "./continuation";
import "./verdict.css";

/** Finding the phantoms can take a call of the solver for each row, so for more vertices it waits to be asked. */
const PHANTOMS_UNASKED_UP_TO = 400;

const SAYS = { running: "Not yet", affirmed: "Yes", refuted: "No" };

function wantTruth(formula: Formula, affirmed: boolean): void {
  const known = formula.truth.want().value !== undefined;
  if (known && affirmed && formula.summary.vertices <= PHANTOMS_UNASKED_UP_TO) formula.phantoms.want();
}

function Meaning({ player }: { player: Player }): JSX.Element {
  const { formula, run } = player;
  const { verdict, status } = player.frame.value;
  const { emptyClause } = formula.summary;
  if (verdict === "running") {
    return <p class="note">Part A ends when a vertex is empty, or when nothing more can be removed.</p>;
  }
  if (verdict === "refuted") {
    return (
      <p class="note">
        <b>Refuted.</b> {emptyClause === undefined ? "An empty vertex" : `The empty clause ${clauseName(emptyClause)}`}{" "}
        is a proof that there is no model. <WhyEmpty player={player} />
      </p>
    );
  }
  // Once another method has taken over, its own news needs the room.
  const brief = run.position > (run.partAEnd ?? 0) && status !== "affirmed";
  if (formula.truth.value?.answer === "UNSAT") {
    return (
      <p class="note">
        <b class="alarm">Affirmed, and wrong.</b> {!brief && "No vertex is empty, yet there is no model. "}
        <ScreenLink to={{ view: "hole", hole: { page: "formula", reason: REASON.initial } }}>See why</ScreenLink>
      </p>
    );
  }
  const here = formula.reading.acyclic
    ? "Here it is guaranteed, as the instance is acyclic."
    : formula.truth.value && "Here it happens to be right.";
  return (
    <p class="note">
      <b>Affirmed.</b> Such a yes may be wrong. {!brief && here}
    </p>
  );
}

/** Part A's verdict beside the truth. */
export function Verdict({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const { verdict } = player.frame.value;
  const truth = verdict === "running" ? undefined : formula.truth.value?.answer;
  useEffect(() => {
    if (verdict !== "running") wantTruth(formula, verdict === "affirmed");
  }, [formula, verdict, truth]);
  return (
    <section class="verdict" aria-label="Verdict" data-verdict={verdict}>
      <h2 class="eyebrow">Is it satisfiable?</h2>
      <dl aria-live="polite">
        <div class={verdict === "affirmed" && truth === "UNSAT" ? "wrong" : undefined}>
          <dt>Part A</dt>
          <dd class={verdict === "running" ? "unknown" : undefined}>{SAYS[verdict]}</dd>
        </div>
        {verdict !== "running" && (
          <div>
            <dt>The truth</dt>
            {truth ? <dd data-truth={truth}>{truth === "SAT" ? "Yes" : "No"}</dd> : <dd class="unknown">Unknown</dd>}
          </div>
        )}
      </dl>
      {verdict !== "running" && (
        <TaskStatus task={formula.truth} doing="An exact solver is at work" start="Work out the truth" />
      )}
      <Meaning player={player} />
      {verdict === "affirmed" && <Continuation player={player} />}
    </section>
  );
}
