import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Formula, UnreadableFormula } from "../../../engine/formula";
import { FRESH_RUN } from "../../../state/screen/run";
import { openSource } from "../../../state/address/opening";
import { findDraft, keepDraft } from "../../../state/storage/drafts";
import { Model } from "../../../parts/notation/model";
import { TaskStatus, useTask } from "../../../ui/task-status";
import { counted } from "../../../words/english";
import { inSolver } from "../../../engine/workers/pools";
import { learn } from "../../../state/screen/screen";
import { useStage } from "../../../state/stage";
import type { Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import type { FigureProps } from "../page";

const TITLE = "Your counterexample";
const DRAFT = "exercise";
const FIRST_TEXT = "a or not b\nnot a or b\n";

async function markFormula(formula: Formula, wanted: number, signal: AbortSignal): Promise<Mark> {
  const { answer, verdict, model } = await inSolver((solver) => solver.solve(formula.packed, "exact"), signal);
  const { variables } = formula.summary;
  if (verdict === "refuted")
    return {
      right: false,
      says: "It has no model, but Part A sees that: a vertex runs empty. Let every row keep a partner in each neighbour.",
    };
  if (answer === "SAT") {
    const says = (
      <>
        Part A says yes, but rightly. {formula.reading.acyclic && "An acyclic formula cannot fool it. "}Rule out this
        model: <Model namer={formula} model={model} />
      </>
    );
    return { right: false, says };
  }
  if (variables !== wanted)
    return {
      right: false,
      says: `That does fool Part A, but it has ${counted(variables, "variable")} and should have ${wanted}.`,
    };
  const says = (
    <>
      Part A says yes, and there is no model.{" "}
      <button
        class="link"
        onClick={() => void openSource(formula.source, FRESH_RUN, { view: "hole", hole: { page: "formula" } })}
      >
        See its hole
      </button>
    </>
  );
  return { right: true, says };
}

async function markText(content: string, wanted: number, signal: AbortSignal): Promise<Mark & { formula?: Formula }> {
  try {
    const formula = await Formula.read({ title: TITLE, content }, signal);
    return { ...(await markFormula(formula, wanted, signal)), formula };
  } catch (error) {
    // As an element, the reader's own words in the message are not taken for the glossary's.
    if (error instanceof UnreadableFormula) return { right: false, says: <span>{error.message}</span> };
    throw error;
  }
}

function write(text: string, checked: boolean): void {
  batch(() => {
    learn.written.value = text;
    learn.checked.value = checked;
  });
}

export function FoolPartA({ seed }: FigureProps): JSX.Element {
  const wanted = 3 + ((seed + 3) % 4);
  const [written, draft] = [learn.written.value, findDraft(DRAFT)?.text];
  const text = written ?? draft ?? FIRST_TEXT;
  // What is in the box goes into the link, also if it was typed on an earlier visit.
  useLayoutEffect(() => {
    if (written === undefined && draft !== undefined) write(draft, false);
  }, [written]);
  const handedIn = learn.checked.value ? written : undefined;
  const marking = useTask(
    async (signal) => (handedIn === undefined ? undefined : await markText(handedIn, wanted, signal)),
    [handedIn],
  );
  const picture = useStage({ title: TITLE, formula: marking.value?.formula });
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLTextAreaElement }): void => {
    write(value, false);
    keepDraft({ id: DRAFT, text: value });
  };
  const controls = (
    <>
      <button class="primary check" onClick={() => write(text, true)}>
        Check
      </button>
      {handedIn !== undefined && <TaskStatus task={marking} doing="Marking" />}
    </>
  );
  return (
    <>
      <div ref={picture} class="exhibit">
        <label class="stack writing">
          Your formula, on exactly {wanted} variables, a clause a line
          <textarea rows={12} spellcheck={false} autocapitalize="off" value={text} onInput={onInput} />
        </label>
      </div>
      <Reply mark={marking.value} controls={controls} />
    </>
  );
}
