import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Picker } from "../../../../ui/picker";
import { onSingleClick } from "../../../../ui/single-click";
import { FromLink } from "./from-link";
import { currentSheet, type OwnSheet, sheets, shelf, switchTo, titled } from "./sheets";

/** Latest first. */
const deleted = signal<OwnSheet[]>([]);

function remove(): void {
  deleted.value = [currentSheet.peek(), ...deleted.peek()];
  shelf.forget(currentSheet.peek());
}

function restore(): void {
  const [latest, ...earlier] = deleted.peek();
  deleted.value = earlier;
  switchTo(latest);
}

/** Switches to another sheet, starts a new one, takes one from its link, or deletes this one. */
export function SheetSwitcher(): JSX.Element {
  const [isAskingForLink, setAskingForLink] = useState(false);
  const all = sheets.value;
  const { id, questions } = currentSheet.value;
  const titles = Object.fromEntries(all.map((sheet) => [sheet.id, titled(sheet).title]));
  return (
    <div class="row">
      {deleted.value.length > 0 && (
        <button class="link" onClick={onSingleClick(restore)}>
          Undo the deletion
        </button>
      )}
      {all.length > 1 && (
        <Picker<string> label="Sheet" value={id} options={titles} onPick={(picked) => switchTo(shelf.find(picked))} />
      )}
      {questions.length > 0 && <button onClick={() => switchTo()}>New sheet</button>}
      <button onClick={() => setAskingForLink(true)}>Get a sheet from its link</button>
      {all.length > 0 && <button onClick={onSingleClick(remove)}>Delete this sheet</button>}
      {isAskingForLink && <FromLink onClose={() => setAskingForLink(false)} />}
    </div>
  );
}
