import type { JSX } from "preact";
import type { Question } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { MOST_QUESTIONS } from "../../../../state/screen/learn";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { KIND_TITLES, KINDS, taskText } from "../../exercises/words";
import "./kind-list.css";
import { changeSheet, currentSheet } from "./sheets";

export function everyKind(subject: Omit<Question, "kind">): Question[] {
  return KINDS.map((kind) => ({ kind, ...subject }));
}

export function AddButton({ question }: { question: Question }): JSX.Element {
  const { questions } = currentSheet.value;
  const number = questions.findIndex((other) => JSON.stringify(other) === JSON.stringify(question)) + 1;
  const canAdd = number === 0 && questions.length < MOST_QUESTIONS;
  return (
    <button
      aria-label={number > 0 ? undefined : `Add: ${KIND_TITLES[question.kind]}`}
      aria-disabled={!canAdd}
      onClick={() => canAdd && changeSheet({ questions: [...questions, question] })}
    >
      {number > 0 ? `✓ Question ${number}` : "Add"}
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
  // A text that cannot be read fits no kind, and all for one reason.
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
