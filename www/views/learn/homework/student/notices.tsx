// What a student must know about where the answers are, and about other answers of theirs.
import type { JSX } from "preact";
import type { Desk } from "./work";
import { withAnswer, type Work, works } from "./works";

type Props = Omit<Desk, "work"> & { work: Work };

export function Whereabouts({ work, isLinked, leaveLink }: Props): JSX.Element | null {
  if (!isLinked && works.isStored(work.id)) return null;
  if (!isLinked)
    return (
      <p class="note alarm" role="alert">
        This browser will not store your answers, so they are in this page’s address. Before you close it, press Hand in
        and keep the link.
      </p>
    );
  const hasOthers = works.find(work.id)?.answers.some((answer, index) => answer && answer !== work.answers[index]);
  return (
    <p class="note">
      These answers are in this page’s link. To mark them, a teacher pastes the link under Learn, Mark.
      {hasOthers && (
        <>
          {" "}
          <b>This browser has other answers under this name.</b> They may be later ones. If you change an answer here,
          you get both, and none is lost.{" "}
          <button class="link" onClick={leaveLink}>
            Show those
          </button>
        </>
      )}
    </p>
  );
}

export function LeftBehind({ name, onReturn }: { name: string; onReturn: () => void }): JSX.Element {
  return (
    <p class="row other-answers" role="status">
      <span>
        Your earlier answers are kept under the name “<bdi>{name}</bdi>”.
      </span>
      <button class="small" onClick={onReturn}>
        Go back to that name
      </button>
    </p>
  );
}

/** Offers the answers to one question that were set aside. */
export function OtherAnswers({ work, change, index }: Props & { index: number }): JSX.Element | null {
  const other = work.aside.find((one) => one.index === index);
  if (!other) return null;
  const swap = (): void => {
    const swapped = withAnswer(work, index, other.answer);
    const shown = work.answers[index];
    change({ ...swapped, aside: shown ? [...swapped.aside, { index, answer: shown }] : swapped.aside });
  };
  return (
    <p class="row other-answers" role="status">
      You gave this question another answer too, in another tab or link. The one on screen counts.
      <button class="small" onClick={swap}>
        Switch to the other
      </button>
      <button class="small" onClick={() => change({ aside: work.aside.filter((one) => one.index !== index) })}>
        Keep only this one
      </button>
    </p>
  );
}
