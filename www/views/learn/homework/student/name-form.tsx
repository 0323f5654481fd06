import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SpelledSheet } from "../../../../engine/workers/exercises";
import { counted } from "../../../../words/english";
import { earlierAnswers, type Work } from "./work";

const LONGEST_NAME = 100;

interface Props extends SpelledSheet {
  /** The work that was on screen, if the name is being changed. */
  before: Work | undefined;
  onStart: (work: Work) => void;
  onCancel: () => void;
}

export function NameForm({ sheet, code, before, onStart, onCancel }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  // An accented letter has two spellings in Unicode, and both must give the same variant.
  const name = typed.normalize().trim().replace(/\s+/g, " ");
  const earlier = earlierAnswers(code, name);
  const submit = (event: Event): void => {
    event.preventDefault();
    onStart({ name, answers: earlier ?? [] });
  };
  const hasAnswersToKeep = !sheet.variants && before?.answers.some(Boolean);
  const isNameFree = name !== "" && !earlier?.some(Boolean);
  const canRename = hasAnswersToKeep && isNameFree;
  return (
    <form class="card stack doorway" onSubmit={submit}>
      <p class="eyebrow">
        {counted(sheet.questions.length, "question")} · {sheet.practice ? "for practice" : "to hand in"}
      </p>
      <h1>{sheet.title}</h1>
      <p>
        Answer in any order. {sheet.practice ? "Each answer is marked at once." : "No marks are shown."} When you are
        done, Hand in gives you a link to send to your teacher.
      </p>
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
      {sheet.variants && (
        <p class="note">Your questions depend on your name, so a different name gets different ones.</p>
      )}
      <div class="row">
        <button class="primary">Start</button>
        {before && canRename && (
          <button type="button" onClick={() => onStart({ ...before, name })}>
            Only correct the name
          </button>
        )}
        {before && (
          <button type="button" class="quiet" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}
