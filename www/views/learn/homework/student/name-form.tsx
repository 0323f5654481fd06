import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SpelledSheet } from "../../../../engine/workers/exercises";
import { counted } from "../../../../words/english";
import { type Work, workOn, works } from "./works";

const LONGEST_NAME = 100;

interface Props extends SpelledSheet {
  /** The work that was on screen, if its name is being changed. */
  before: Work | undefined;
  onStart: (name: string, answers: string[]) => void;
  onCancel: () => void;
}

export function NameForm({ sheet, code, before, onStart, onCancel }: Props): JSX.Element {
  const [typed, setTyped] = useState(before?.name ?? "");
  // An accented letter has two spellings in Unicode, and both must give the same variant.
  const name = typed.normalize().trim().replace(/\s+/g, " ");
  const { id } = workOn(code, { name, answers: [] });
  const isTaken = id !== before?.id && works.find(id)?.answers.some(Boolean) === true;
  const takesAnswersAlong = !sheet.variants && !isTaken;
  const submit = (event: Event): void => {
    event.preventDefault();
    onStart(name, before && (takesAnswersAlong || id === before.id) ? before.answers : []);
  };
  return (
    <form class="card stack doorway" onSubmit={submit}>
      <p class="eyebrow">
        {counted(sheet.questions.length, "question")} · {sheet.practice ? "for practice" : "to hand in"}
      </p>
      <h1>{sheet.title}</h1>
      {!before && (
        <p>
          Answer in any order. {sheet.practice ? "Each answer is marked at once." : "No marks are shown."} When you are
          done, Hand in gives you a link to send to your teacher.
        </p>
      )}
      <label class="stack">
        <b>Your name</b>
        <input
          type="text"
          required
          pattern=".*\S.*"
          maxLength={LONGEST_NAME}
          autocomplete="name"
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      <p class="note" role="status">
        {sheet.variants && "Your questions depend on your name, so a different name gets different ones. "}
        {isTaken && "This browser has answers under this name, and you go on with them. "}
        {before?.answers.some(Boolean) &&
          (takesAnswersAlong ? (
            "Your answers go with you."
          ) : (
            <b>
              Your answers so far stay with the name “<bdi>{before.name}</bdi>”. Type that name again to get them back.
            </b>
          ))}
      </p>
      <div class="row">
        <button class="primary">{before ? "Use this name" : "Start"}</button>
        {before && (
          <button type="button" class="quiet" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}
