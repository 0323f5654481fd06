import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet } from "../../../../engine/workers/exercises";
import { Picker } from "../../../../ui/picker";
import { Contents } from "../../contents";
import { AddQuestion } from "./add-question";
import { GiveOut } from "./give-out";
import { QuestionList } from "./question-list";
import { changeSheet, currentSheet, keepSheets, sheets, sheetsAreKept, titled, turnTo, UNTITLED } from "./sheets";

const LONGEST_TITLE = 200;

/** The ways to another sheet than the one in the making. */
function Shelf({ onTurn }: { onTurn: () => void }): JSX.Element {
  const [deleted, setDeleted] = useState<Sheet>();
  const all = sheets.value;
  const titles = Object.fromEntries(all.map((sheet, index) => [String(index), titled(sheet).title]));
  const turn = (sheet?: Sheet): void => {
    turnTo(sheet);
    onTurn();
  };
  const remove = (): void => {
    setDeleted(currentSheet.value);
    keepSheets(all.slice(1));
    onTurn();
  };
  const restore = (): void => {
    turn(deleted);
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
        <Picker<string> label="Sheet" value="0" options={titles} onPick={(index) => turn(all[Number(index)])} />
      )}
      {currentSheet.value.questions.length > 0 && <button onClick={() => turn()}>New sheet</button>}
      {all.length > 0 && <button onClick={remove}>Delete this sheet</button>}
    </div>
  );
}

export function SheetEditor(): JSX.Element {
  const sheet = currentSheet.value;
  // A question that was removed from one sheet must not be put back on another.
  const [turns, setTurns] = useState(0);
  return (
    <main class="sheet homework">
      <Contents shown="set" />
      <div class="row spread">
        <h1>Set a sheet</h1>
        <Shelf onTurn={() => setTurns(turns + 1)} />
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
            <QuestionList key={turns} questions={sheet.questions} />
          </section>
          {sheet.questions.length > 0 && <GiveOut sheet={sheet} />}
        </div>
      </div>
    </main>
  );
}
