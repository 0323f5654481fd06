import type { JSX } from "preact";
import { EDITOR_LIMITS, isEditable } from "../../state/address/editable";
import { UNTITLED } from "../../state/address/editing";
import { openSource } from "../../state/address/opening";

/** Says that a text was not inserted. One that is too long by itself can be opened, as a file can. */
export function TooLong({ text }: { text: string }): JSX.Element {
  const open = (): void => void openSource({ title: UNTITLED, content: text, encoding: "direct" });
  return (
    <div class="fault">
      Nothing was inserted: the editor takes up to {EDITOR_LIMITS}.
      {!isEditable(text) && (
        <div class="actions">
          <button class="small" onClick={open}>
            Open it without the editor
          </button>
        </div>
      )}
    </div>
  );
}
