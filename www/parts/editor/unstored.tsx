import type { JSX } from "preact";
import { type Draft, drafts } from "../../state/storage/drafts";
import { download, fileName } from "../../ui/download";
import { counted } from "../../words/english";

/** The largest other draft in storage, if this one would fit in its place. */
function draftInTheWay({ id, text }: Draft): Draft | undefined {
  const larger = drafts.items.value.filter((other) => other.id !== id && other.text.length > text.length);
  return larger.filter((other) => drafts.isStored(other.id)).sort((a, b) => b.text.length - a.text.length)[0];
}

/** Says that the draft could not be stored. If an older one fills the storage, that can move to a file. */
export function Unstored({ draft }: { draft: Draft }): JSX.Element {
  const older = draftInTheWay(draft);
  const moveOut = (large: Draft): void => {
    download(fileName(large.title ?? "draft", "txt"), large.text);
    drafts.forget(large);
  };
  return (
    <p class="note">
      <b>This browser will not store the draft, so copy it before you leave.</b>
      {older && (
        <>
          {" "}
          An older draft of {counted(older.text.length, "character")} is using the space.{" "}
          <button class="small" onClick={() => moveOut(older)}>
            Move it to a file
          </button>
        </>
      )}
    </p>
  );
}
