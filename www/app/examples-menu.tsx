import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type ExampleName, EXAMPLES } from "../engine/examples";
import { PUZZLES } from "../engine/puzzles/presets";
import { editDraft } from "../state/address/editing";
import { openExample, openPuzzle } from "../state/address/opening";
import { drafts, newDraftId } from "../state/storage/drafts";

export function ExamplesMenu(): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const close = (): void => {
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  };
  const item = (key: string, title: string, detail: string, pick: () => void): JSX.Element => (
    <button key={key} class="quiet" onClick={pick}>
      <b>{title}</b>
      <span class="note clipped">{detail}</span>
    </button>
  );
  return (
    <div
      ref={menu}
      class="menu"
      onKeyDown={({ key }) => {
        if (key === "Escape") close();
      }}
    >
      <button class="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
        Examples
      </button>
      {open && (
        <div class="menu-items" onClick={close}>
          {Object.entries(EXAMPLES).map(([name, { title, shows }]) =>
            item(name, title, shows, () => openExample(name as ExampleName)),
          )}
          <hr />
          {Object.entries(PUZZLES).map(([name, puzzle]) =>
            item(name, puzzle.title, puzzle.shows, () => openPuzzle(puzzle)),
          )}
          <hr />
          {item("new", "New formula", "Type or paste your own", () => editDraft({ id: newDraftId(), text: "" }))}
          {drafts.value.map((draft) => item(draft.id, "Your draft", draft.text.slice(0, 80), () => editDraft(draft)))}
        </div>
      )}
    </div>
  );
}
