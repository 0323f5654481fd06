import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Formula, UnreadableFormula } from "../../../engine/formula";
import { FRESH_RUN } from "../../../state/screen/run";
import { openSource } from "../../../state/address/opening";
import { findDraft, keepDraft } from "../../../state/storage/drafts";
import { Model } from "../../../parts/notation/model";
import { TaskStatus, useTask } from "../../../ui/task-status";
import { counted } from "../../../words/english";
import { inSolver } from "../../../engine/workers/pools";
import { Feedback, type Mark } from "../feedback";
import type { FigureProps } from "../page";

const DRAFT = "exercise";

async function markFormula(content: string, wanted: number, signal: AbortSignal): Promise<Mark> {
  const formula = await Formula.read({ title: "Your counterexample", content, draft: DRAFT }, signal);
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
        Part A says yes, but rightly. {formula.reading.acyclic && "An acyclic instance cannot fool it. "}Rule out this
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

export function FoolPartA({ seed, onDone }: FigureProps): JSX.Element {
  const wanted = 3 + ((seed + 3) % 4);
  const [text, setText] = useState(() => findDraft(DRAFT)?.text ?? "a or not b\nnot a or b\n");
  const [handedIn, setHandedIn] = useState<{ text: string }>();
  const marking = useTask(
    async (signal): Promise<Mark | undefined> => {
      try {
        return handedIn && (await markFormula(handedIn.text, wanted, signal));
      } catch (error) {
        if (error instanceof UnreadableFormula) return { right: false, says: error.message };
        throw error;
      }
    },
    [handedIn],
  );
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLTextAreaElement }): void => {
    setText(value);
    keepDraft({ id: DRAFT, text: value });
  };
  return (
    <div class="stack one-table">
      <label class="stack">
        Your formula, on exactly {wanted} variables, a clause a line
        <textarea rows={10} spellcheck={false} autocapitalize="off" value={text} onInput={onInput} />
      </label>
      <button class="primary" onClick={() => setHandedIn({ text })}>
        Check
      </button>
      {handedIn && <TaskStatus task={marking} doing="Marking" />}
      <Feedback mark={marking.value} onDone={onDone} />
    </div>
  );
}
