import type { JSX } from "preact";
import { type Draft, draftInTheWay, forgetDraft } from "../../state/storage/drafts";
import { download, fileName } from "../../ui/download";
import { counted } from "../../words/english";

/** Says that the draft could not be stored. If an older one fills the storage, that can move to a file. */
export function Unstored({ draft, onFreed }: { draft: Draft; onFreed: () => void }): JSX.Element {
  const older = draftInTheWay(draft);
  const moveOut = (large: Draft): void => {
    download(fileName(large.title ?? "draft", "txt"), large.text);
    forgetDraft(large.id);
    onFreed();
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
