import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Question } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { MOST_QUESTIONS } from "../../../../state/screen/learn";
import { isSame } from "../../../../state/storage/merge";
import { onSingleClick } from "../../../../ui/single-click";
import { useTask } from "../../../../ui/task-status";
import { Answering } from "../../exercises/answering";
import { KIND_TITLES, taskText } from "../../exercises/words";
import { QuestionDialog } from "../question-dialog";
import { changeSheet } from "./sheets";

function Trial({ question, onClose }: { question: Question; onClose: () => void }): JSX.Element {
  const [given, setGiven] = useState({ answer: "", checked: false });
  return (
    <QuestionDialog title={KIND_TITLES[question.kind]} question={question} onClose={onClose}>
      <Answering
        question={question}
        use="practice"
        encoding="direct"
        {...given}
        onChange={(answer, checked) => setGiven({ answer, checked })}
      />
    </QuestionDialog>
  );
}

function Summary({ question }: { question: Question }): JSX.Element {
  const posing = useTask(() => inSolver((solver) => solver.poseAll([question])), [question]);
  const [set] = posing.value ?? [];
  if (typeof set !== "object") return <p class="note alarm">{set ?? "\u00a0"}</p>;
  const { formula, task } = set.posed;
  const subject = task.kind === "fool" ? taskText(task) : (formula ?? `The formula of seed ${question.seed ?? ""}`);
  return (
    <p class="note one-line" title={subject}>
      {subject}
    </p>
  );
}

interface Removal {
  question: Question;
  index: number;
}

/** Give it the sheet's id as its `key`, so that Undo cannot put a question on another sheet. */
export function QuestionList({ questions }: { questions: Question[] }): JSX.Element {
  const [tried, setTried] = useState<Question>();
  const [removals, setRemovals] = useState<Removal[]>([]);
  const item = (question: Question, index: number): JSX.Element => {
    const others = questions.toSpliced(index, 1);
    const moveButton = (to: number, sign: string, direction: string): JSX.Element => {
      const canMove = to >= 0 && to < questions.length;
      const move = (): void => {
        if (canMove) changeSheet({ questions: others.toSpliced(to, 0, question) });
      };
      return (
        <button
          class="small"
          aria-label={`Move question ${index + 1} ${direction}`}
          aria-disabled={!canMove}
          onClick={move}
        >
          {sign}
        </button>
      );
    };
    const remove = (): void => {
      setRemovals([...removals, { question, index }]);
      changeSheet({ questions: others });
    };
    return (
      <li key={JSON.stringify(question)}>
        <span class="dot">{index + 1}</span>
        <div>
          <h3>{KIND_TITLES[question.kind]}</h3>
          <Summary question={question} />
        </div>
        <div class="row">
          <button class="small" aria-label={`Try question ${index + 1}`} onClick={() => setTried(question)}>
            Try
          </button>
          {moveButton(index - 1, "↑", "up")}
          {moveButton(index + 1, "↓", "down")}
          <button class="small" aria-label={`Remove question ${index + 1}`} onClick={onSingleClick(remove)}>
            Remove
          </button>
        </div>
      </li>
    );
  };
  const removed = removals.findLast(({ question }) => !questions.some((other) => isSame(other, question)));
  const putBack = (removal: Removal): void => {
    setRemovals(removals.filter((other) => other !== removal));
    changeSheet({ questions: questions.toSpliced(removal.index, 0, removal.question) });
  };
  return (
    <>
      {questions.length === 0 && (
        <p class="note">No questions yet. Add up to {MOST_QUESTIONS}, here or with Share on any formula.</p>
      )}
      <ol class="question-list">{questions.map(item)}</ol>
      {removed && questions.length < MOST_QUESTIONS && (
        <p class="note" role="status">
          “{KIND_TITLES[removed.question.kind]}” was removed.{" "}
          <button class="link" onClick={() => putBack(removed)}>
            Undo
          </button>
        </p>
      )}
      {tried && <Trial question={tried} onClose={() => setTried(undefined)} />}
    </>
  );
}
