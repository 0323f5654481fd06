import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { lettersUnder } from "../../engine/rows";
import type { RowState, Support, VertexState } from "../../engine/stepper";
import { Partners } from "../../picture/partners";
import type { Pairing } from "../../picture/partners-shape";
import { learn, presenting } from "../../state/screen/screen";
import { within } from "../../state/slot";
import { useStage } from "../../state/stage";
import { step } from "../../state/stepping/playback";
import { Slides } from "../../state/stepping/slides";
import { applicationName, valuesText, vertexName } from "../../words/names";
import { type Application, rowsBefore, stepSentence } from "../../words/sentence";
import { handIn } from "./asking/answer";
import { Reply } from "./asking/reply";
import { type Tick, ticking } from "./asking/ticks";

interface Scene extends Pairing {
  before: VertexState;
  outcome: string;
  /** From the source's rows to the target's, before the application. */
  supports: Support[];
}

/** The first or the last application of the worklist, all of which remove something. */
function sceneOf(formula: Formula, last: boolean): Scene {
  const run = formula.instance.run({ schedule: "worklist" });
  if (last) run.runToEnd();
  else run.step();
  const event = run.event() as Application;
  const outcome = stepSentence(formula, event, "part-a", run.rows());
  run.back();
  const supports = run.supports(event.source, event.target);
  const scene = { event, ...rowsBefore(event, run.rows()), before: run.vertex(event.target), outcome, supports };
  run.free();
  return scene;
}

function ticksOf(formula: Formula, { event, before, supports }: Scene): Tick[] {
  const from = vertexName(event.source);
  const tick = ({ row }: RowState): Tick => {
    const letters = lettersUnder(row, event.targetVariables, event.shared);
    const has = `${row} has ${valuesText(formula, event.shared, letters)}`;
    const partner = supports.find(({ to }) => to === row)?.from;
    const because = partner
      ? `${has}, and so has the admissible row ${partner} of ${from}. One partner is enough, so it stays.`
      : `Look again at a row that you did not tick: ${has}. Does any admissible row of ${from} have that?`;
    return { id: row, label: `${row} goes`, wanted: event.removed.includes(row), because };
  };
  return before.rows.filter(({ admissible }) => admissible).map(tick);
}

/** Asks which rows an application removes, and then plays it. */
export function Prediction({ formula, last = false }: { formula: Formula; last?: boolean }): JSX.Element {
  const scene = useMemo(() => sceneOf(formula, last), [formula]);
  const { event, outcome } = scene;
  const name = applicationName(event.source, event.target);
  const slides = useMemo(
    () => new Slides({ length: 1, sentence: (at) => (at === 0 ? name : outcome) }, within(learn.figure, "step")),
    [scene],
  );
  const { mark, ticked, toggle } = ticking("Rows", ticksOf(formula, scene), outcome);
  const played = slides.position > 0;
  // An arrow key among the boxes must not give the answer away.
  const steppable = presenting.value || mark?.right || played ? slides : undefined;
  const picture = useStage({ title: formula.source.title, formula, steppable });

  const check = (): void => {
    handIn(ticked);
    if (ticked.join() === event.removed.join()) step(slides);
  };
  const box = (row: string): JSX.Element => (
    <label class="field">
      <input type="checkbox" aria-label={`${row} goes`} checked={ticked.includes(row)} onChange={() => toggle(row)} />
      goes
    </label>
  );
  return (
    <>
      <div ref={picture} class="exhibit prediction">
        <h2 class="application">{name}</h2>
        <Partners subject={formula} pairing={scene} beat={slides.beat} isPosed={!played} beside={box} />
      </div>
      <Reply
        mark={played && !mark?.right ? { says: outcome } : mark}
        controls={
          !played && (
            <button class="primary check" onClick={check}>
              Check
            </button>
          )
        }
      />
    </>
  );
}
