import type { JSX } from "preact";
import { type ExampleName, EXAMPLES } from "../engine/examples";
import { PUZZLES } from "../engine/puzzles/presets";
import { editDraft } from "../state/address/editing";
import { openExample, openPuzzle } from "../state/address/opening";
import { drafts } from "../state/storage/drafts";
import { Menu } from "../ui/menu";

/** More characters of a draft than its line has room for. */
const DRAFT_PREVIEW = 80;

function item(key: string, title: string, detail: string, pick: () => void): JSX.Element {
  return (
    <button key={key} class="quiet" onClick={pick}>
      <b>{title}</b>
      <span class="note clipped">{detail}</span>
    </button>
  );
}

export function ExamplesMenu(): JSX.Element {
  return (
    <Menu name="Examples" onlyWhileOpen>
      {Object.entries(EXAMPLES).map(([name, { title, shows }]) =>
        item(name, title, shows, () => openExample(name as ExampleName)),
      )}
      <hr />
      {Object.entries(PUZZLES).map(([name, puzzle]) =>
        item(name, puzzle.title, puzzle.shows, () => openPuzzle(puzzle)),
      )}
      {drafts.value.length > 0 && <hr />}
      {drafts.value.map((draft) =>
        item(draft.id, draft.title ?? "Your draft", draft.text.slice(0, DRAFT_PREVIEW), () => editDraft(draft)),
      )}
    </Menu>
  );
}
