import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Picker } from "../../../../ui/picker";
import { onSingleClick } from "../../../../ui/single-click";
import { FromLink } from "./from-link";
import { bin, currentSheet, sheets, shelf, switchTo, titled } from "./sheets";

function remove(): void {
  const sheet = currentSheet.peek();
  bin.keep(sheet);
  shelf.forget(sheet);
}

/** Offers the latest deletion for undoing, also after a reload. */
export function Deleted(): JSX.Element | null {
  const [latest] = bin.items.value;
  if (!latest) return null;
  const restore = (): void => {
    switchTo(latest);
    bin.forget(latest);
  };
  return (
    <p class="row note" role="status">
      <span>
        “<bdi>{titled(latest).title}</bdi>” was deleted.
      </span>
      <button class="link" onClick={onSingleClick(restore)}>
        Undo the deletion
      </button>
      <button class="link" onClick={onSingleClick(() => bin.forget(latest))}>
        Let it go for good
      </button>
    </p>
  );
}

/** Switches to another sheet, starts a new one, takes one from its link, or deletes this one. */
export function SheetSwitcher(): JSX.Element {
  const [isAskingForLink, setAskingForLink] = useState(false);
  const all = sheets.value;
  const { id, questions } = currentSheet.value;
  const titles = Object.fromEntries(all.map((sheet) => [sheet.id, titled(sheet).title]));
  return (
    <div class="row">
      {all.length > 1 && (
        <Picker<string> label="Sheet" value={id} options={titles} onPick={(picked) => switchTo(shelf.find(picked))} />
      )}
      {questions.length > 0 && <button onClick={() => switchTo()}>New sheet</button>}
      <button onClick={onSingleClick(() => setAskingForLink(true))}>Get a sheet from its link</button>
      {all.length > 0 && <button onClick={onSingleClick(remove)}>Delete this sheet</button>}
      {isAskingForLink && <FromLink onClose={() => setAskingForLink(false)} />}
    </div>
  );
}
