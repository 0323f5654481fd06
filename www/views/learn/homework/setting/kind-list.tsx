import type { JSX } from "preact";
import type { Question } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { MOST_QUESTIONS } from "../../../../state/screen/learn";
import { isSame } from "../../../../state/storage/merge";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { KIND_TITLES, KINDS, taskText } from "../../exercises/words";
import "./kind-list.css";
import { changeSheet, currentSheet } from "./sheets";

export function everyKind(subject: Omit<Question, "kind">): Question[] {
  // The grammar matters wherever a formula is typed.
  return KINDS.map((kind) => ({
    kind,
    ...subject,
    ...((kind === "fool" || subject.formula !== undefined) && { grammar: 2 }),
  }));
}

export function AddButton({ question }: { question: Question }): JSX.Element {
  const { questions } = currentSheet.value;
  const index = questions.findIndex((other) => isSame(other, question));
  const isAdded = index >= 0;
  const canAdd = !isAdded && questions.length < MOST_QUESTIONS;
  const add = (): void => {
    if (canAdd) changeSheet({ questions: [...questions, question] });
  };
  return (
    <button
      aria-label={isAdded ? undefined : `Add: ${KIND_TITLES[question.kind]}`}
      aria-disabled={!canAdd}
      onClick={add}
    >
      {isAdded ? `✓ Question ${index + 1}` : "Add"}
    </button>
  );
}

/** Offers the questions that can be set, and says why the others cannot. */
export function KindList({ questions }: { questions: Question[] }): JSX.Element {
  const posing = useTask(
    (signal) => inSolver((solver) => solver.poseAll(questions), signal),
    [JSON.stringify(questions)],
  );
  const all = posing.value;
  if (!all) return <TaskStatus task={posing} doing="Finding what can be asked" />;
  // If the text cannot be read, every kind gives the same reason, so it is shown once.
  const [first] = all;
  if (typeof first === "string" && all.every((other) => other === first)) return <p role="alert">{first}</p>;
  return (
    <>
      <ul class="kind-list">
        {questions.map((question, index) => {
          const set = all[index] ?? "";
          return (
            <li key={question.kind} class={typeof set === "string" ? "unfit" : undefined}>
              <div>
                <h3>{KIND_TITLES[question.kind]}</h3>
                <p class="note">{typeof set === "string" ? set : taskText(set.posed.task)}</p>
              </div>
              {typeof set === "string" ? <span class="note">Does not fit</span> : <AddButton question={question} />}
            </li>
          );
        })}
      </ul>
      {currentSheet.value.questions.length >= MOST_QUESTIONS && (
        <p role="status">The sheet is full: it takes {MOST_QUESTIONS} questions.</p>
      )}
    </>
  );
}
