import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Contents } from "../../contents";
import { AddQuestion } from "./add-question";
import { GiveOut } from "./give-out";
import { QuestionList } from "./question-list";
import { Deleted, SheetSwitcher } from "./sheet-switcher";
import { changeSheet, currentSheet, edited, shelf, UNTITLED } from "./sheets";

const LONGEST_TITLE = 200;

export function SheetEditor(): JSX.Element {
  const sheet = currentSheet.value;
  useLayoutEffect(() => {
    edited.value = shelf.find(sheet.id)?.id;
  }, [sheet]);
  useLayoutEffect(() => () => (edited.value = undefined), []);
  return (
    <main class="sheet homework">
      <Contents shown="set" />
      <div class="row spread">
        <h1>Set a sheet</h1>
        <SheetSwitcher />
      </div>
      <Deleted />
      {!shelf.isStored(sheet.id) && (
        <p role="alert">This browser will not store the sheet, so a reload loses it. Keep its link.</p>
      )}
      <div class="editor-columns">
        <AddQuestion />
        <div class="stack">
          <section class="card stack" aria-label="The sheet">
            <label class="sheet-title">
              <span class="eyebrow">Title</span>
              <input
                type="text"
                maxLength={LONGEST_TITLE}
                placeholder={UNTITLED}
                value={sheet.title}
                onInput={({ currentTarget }) => changeSheet({ title: currentTarget.value })}
              />
            </label>
            <QuestionList key={sheet.id} questions={sheet.questions} />
          </section>
          {sheet.questions.length > 0 && <GiveOut sheet={sheet} />}
        </div>
      </div>
    </main>
  );
}
