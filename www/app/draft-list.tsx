import type { JSX } from "preact";
import { editDraft } from "../state/address/editing";
import { problem } from "../state/arrival";
import { type Draft, drafts } from "../state/storage/drafts";
import "./draft-list.css";

/** More characters of a draft than its line has room for. */
const PREVIEW = 80;
/** Any more would push the examples out of sight. */
const UNFOLDED_DRAFTS = 4;

function line(draft: Draft): JSX.Element {
  const title = draft.title ?? "Your draft";
  const remove = (): void => {
    drafts.forget(draft);
    const act = (): void => {
      drafts.keep(draft);
      problem.value = undefined;
    };
    problem.value = { message: `“${title}” was deleted.`, remedy: { label: "Undo", act } };
  };
  return (
    <div key={draft.id} class="draft">
      <button class="quiet" onClick={() => editDraft(draft)}>
        <b>{title}</b>
        <span class="note clipped">{draft.text.slice(0, PREVIEW)}</span>
      </button>
      <button class="quiet" aria-label="Delete this draft" title="Delete this draft" onClick={remove}>
        ×
      </button>
    </div>
  );
}

export function DraftList(): JSX.Element | null {
  const all = drafts.items.value.filter(({ text, title }) => text !== "" || title !== undefined);
  if (all.length === 0) return null;
  return (
    <>
      {all.slice(0, UNFOLDED_DRAFTS).map(line)}
      {all.length > UNFOLDED_DRAFTS && (
        <details>
          <summary>Older drafts</summary>
          {all.slice(UNFOLDED_DRAFTS).map(line)}
        </details>
      )}
      <hr />
    </>
  );
}
