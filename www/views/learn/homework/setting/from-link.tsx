import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../../../engine/task";
import { inSolver } from "../../../../engine/workers/pools";
import { parseLink } from "../../../../state/address/link";
import { Dialog } from "../../../../ui/dialog";
import { adopt } from "./sheets";

async function adoptFrom(text: string): Promise<void> {
  const [hash = ""] = /#\S+/.exec(text) ?? [];
  const spelled = parseLink(hash).learn?.sheet;
  if (!spelled) throw new Error("This is not the link of a sheet or of a hand-in.");
  const { sheet } = await inSolver((solver) => solver.openSheet(spelled));
  adopt(sheet);
}

/** Gets a sheet back from its link, on another computer or after it was changed. */
export function FromLink({ onClose }: { onClose: () => void }): JSX.Element {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const submit = (event: Event): void => {
    event.preventDefault();
    adoptFrom(text).then(onClose, (error: unknown) => setRefusal(messageOf(error)));
  };
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    setText(currentTarget.value);
    setRefusal(undefined);
  };
  return (
    <Dialog title="Get a sheet from its link" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <label class="stack">
          Paste the link that the students got, or any hand-in. You can then edit the sheet, or print its key.
          <input type="text" aria-label="The sheet’s link" required autofocus value={text} onInput={onInput} />
        </label>
        {refusal && (
          <p class="alarm" role="alert">
            {refusal}
          </p>
        )}
        <div>
          <button class="primary">Get the sheet</button>
        </div>
      </form>
    </Dialog>
  );
}
