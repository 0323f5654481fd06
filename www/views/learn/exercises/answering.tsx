// One question and its answer, wherever that is kept: in the lesson, on a sheet, or in a hand-in that is looked at.
import type { ComponentChildren, FunctionComponent, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Formula } from "../../../engine/formula";
import type { Encoding } from "../../../engine/stepper";
import type { ExerciseMark, ExerciseTask, Question, SetQuestion, Variant } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import { Terms } from "../../../parts/terms/terms";
import { proofOf } from "../../../state/screen/proof";
import { Boundary } from "../../../ui/boundary";
import { TaskStatus, useTask } from "../../../ui/task-status";
import type { Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import type { TaskProps } from "./figure";
import { FindPhantom } from "./find-phantom";
import { WriteFormula } from "./fool-part-a";
import { ProveWrong } from "./prove-wrong";
import { TrueYes } from "./true-yes";
import { UsefulEdge } from "./useful-edge";
import { WhichRows } from "./which-rows";
import { PREAMBLES, taskText } from "./words";

const FIGURES: { [Kind in ExerciseTask["kind"]]: FunctionComponent<TaskProps<Kind>> } = {
  rows: WhichRows,
  edge: UsefulEdge,
  lap: TrueYes,
  model: TrueYes,
  phantom: FindPhantom,
  fool: WriteFormula,
  prove: ProveWrong,
};

interface Props {
  question: Question;
  variant?: Variant | undefined;
  /**
   * A `lesson` has a task of its own above the figure, and a clicker can reveal its answer. `practice` is marked on
   * request, `hand-in` is never marked, and a `review` shows someone else's answer with its mark.
   */
  use: "lesson" | "practice" | "hand-in" | "review";
  answer: string;
  /** How a formula that is typed is read. */
  encoding: Encoding | undefined;
  /** Whether the mark has been asked for. */
  checked: boolean;
  onChange?: (answer: string, checked: boolean) => void;
  hand?: TaskProps["hand"];
}

type Loaded = SetQuestion & { formula: Formula };

async function load({ question, variant }: Props, signal: AbortSignal): Promise<Loaded> {
  const { dimacs, reading, ...set } = await inSolver((solver) => solver.pose(question, variant), signal);
  const title = question.seed === undefined ? "Question" : `Exercise ${question.seed}`;
  return { ...set, formula: new Formula({ title, content: dimacs }, reading) };
}

function feedback({ result, unfinished, reason }: ExerciseMark, task: ExerciseTask, use: Props["use"]): Mark {
  // This reason quotes the student's names. Plain text would be searched for glossary terms, and an element is not.
  const says = task.kind === "fool" ? <span>{reason}</span> : reason;
  if (use === "review" && unfinished) return { right: false, says: "This answer is unfinished." };
  if (result === "unreadable" || unfinished) return { says };
  return { right: result === "right", says };
}

function Figure(props: Props & Loaded): JSX.Element {
  const { question, variant, use, answer, encoding, checked, onChange, hand, posed, solution, formula } = props;
  const { task } = posed;
  const isProof = task.kind === "prove";
  const isPickedInLesson = use === "lesson" && !isProof && task.kind !== "fool";
  // A proof is marked after every move.
  const isMarkAsked = use !== "hand-in" && (checked || (isProof && use !== "review"));
  // An answer that came in a link may not fit the question, and that is said at once.
  const needsMarking = isMarkAsked || (isPickedInLesson && answer !== "");
  // Marking is quick, and cancelling it would cost a new worker.
  const marking = useTask(
    async () =>
      needsMarking ? await inSolver((solver) => solver.markAnswer(question, variant, answer, encoding)) : undefined,
    [needsMarking, answer, encoding],
  );
  const marked = marking.value;
  const isUnreadable = marked?.result === "unreadable";
  // The prover itself says which move cannot be made.
  const showsMark = isUnreadable ? !isProof : isMarkAsked;
  const mark = marked && showsMark ? feedback(marked, task, use) : undefined;
  const reveal = (): void => {
    if (isProof && hand) hand.value = { ...proofOf(solution.answer), step: 1 };
    else onChange?.(solution.answer, true);
  };
  const reply = (controls: ComponentChildren): JSX.Element => (
    <Reply
      mark={mark}
      solution={use === "lesson" ? reveal : undefined}
      isMarking={needsMarking && marking.state.value.kind === "running"}
      showsAnswer={use === "review"}
      controls={
        <>
          {controls}
          {marking.state.value.kind === "failed" && <TaskStatus task={marking} doing="Marking" />}
        </>
      }
    />
  );
  const Task = FIGURES[task.kind] as FunctionComponent<TaskProps>;
  return (
    <Task
      {...{ task, posed, solution, formula, encoding, hand, reply }}
      answer={isUnreadable && !isProof ? "" : answer}
      isSolved={use !== "review" && mark?.right === true}
      onAnswer={(given) => onChange?.(given, false)}
      onCheck={use === "lesson" || use === "practice" ? (given) => onChange?.(given, true) : undefined}
    />
  );
}

/** The contents of a `.figure`. Give it a `key` that changes with the question. */
export function Answering(props: Props): JSX.Element {
  const loading = useTask((signal) => load(props, signal), []);
  const loaded = loading.value;
  useEffect(() => () => loaded?.formula.cancelWork(), [loaded]);
  if (!loaded)
    return (
      <div class="exhibit after-a-moment">
        <TaskStatus task={loading} doing="Setting the question" />
      </div>
    );
  const { task, formula } = loaded.posed;
  return (
    <>
      {props.use !== "lesson" && (
        <div class="set-task">
          {formula && (
            <p class="asked-formula" translate={false}>
              {formula}
            </p>
          )}
          <p>
            <Terms text={PREAMBLES[props.question.kind]} />
          </p>
          <p class="task">{taskText(task)}</p>
        </div>
      )}
      <Boundary>
        <Figure {...props} {...loaded} />
      </Boundary>
    </>
  );
}
