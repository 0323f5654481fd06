import type { JSX } from "preact";
import { EDITABLE_LENGTH, UNTITLED } from "../../state/address/editing";
import { openSource } from "../../state/address/opening";
import { numeral } from "../../words/english";

/** Says that a text was not inserted. One that is too long by itself can be opened, as a file can. */
export function TooLong({ text }: { text: string }): JSX.Element {
  const open = (): void => void openSource({ title: UNTITLED, content: text, encoding: "direct" });
  return (
    <div class="fault">
      Nothing was inserted: the editor takes up to {numeral(EDITABLE_LENGTH)} characters.
      {text.length > EDITABLE_LENGTH && (
        <div class="actions">
          <button class="small" onClick={open}>
            Open it without the editor
          </button>
        </div>
      )}
    </div>
  );
}
