import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet } from "../../../../engine/workers/exercises";
import { Picker } from "../../../../ui/picker";
import { Contents } from "../../contents";
import { AddQuestion } from "./add-question";
import { GiveOut } from "./give-out";
import { QuestionList } from "./question-list";
import { changeSheet, currentSheet, keepSheets, sheets, sheetsAreKept, titled, switchTo, UNTITLED } from "./sheets";

const LONGEST_TITLE = 200;

/** Switches to another sheet, starts a new one, or deletes this one. */
function SheetSwitcher({ onSwitch }: { onSwitch: () => void }): JSX.Element {
  const [deleted, setDeleted] = useState<Sheet>();
  const all = sheets.value;
  const titles = Object.fromEntries(all.map((sheet, index) => [String(index), titled(sheet).title]));
  const open = (sheet?: Sheet): void => {
    switchTo(sheet);
    onSwitch();
  };
  const remove = (): void => {
    setDeleted(currentSheet.value);
    keepSheets(all.slice(1));
    onSwitch();
  };
  const restore = (): void => {
    open(deleted);
    setDeleted(undefined);
  };
  return (
    <div class="row">
      {deleted && (
        <button class="link" onClick={restore}>
          Undo the deletion
        </button>
      )}
      {all.length > 1 && (
        <Picker<string> label="Sheet" value="0" options={titles} onPick={(index) => open(all[Number(index)])} />
      )}
      {currentSheet.value.questions.length > 0 && <button onClick={() => open()}>New sheet</button>}
      {all.length > 0 && <button onClick={remove}>Delete this sheet</button>}
    </div>
  );
}

export function SheetEditor(): JSX.Element {
  const sheet = currentSheet.value;
  // Each switch resets the list, so that Undo cannot put a removed question on another sheet.
  const [switches, setSwitches] = useState(0);
  return (
    <main class="sheet homework">
      <Contents shown="set" />
      <div class="row spread">
        <h1>Set a sheet</h1>
        <SheetSwitcher onSwitch={() => setSwitches(switches + 1)} />
      </div>
      {!sheetsAreKept.value && (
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
            <QuestionList key={switches} questions={sheet.questions} />
          </section>
          {sheet.questions.length > 0 && <GiveOut sheet={sheet} />}
        </div>
      </div>
    </main>
  );
}
