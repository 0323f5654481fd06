// Offers a sheet or a hand-in as a file and, unless it is too long, as a link.
import type { JSX } from "preact";
import { LONGEST_LINK } from "../../../state/address/formulas";
import { spellLink } from "../../../state/address/link";
import type { LearnState } from "../../../state/screen/learn";
import { changed, FIRST_SCREEN } from "../../../state/screen/screen";
import { CopyField } from "../../../ui/copy-field";
import { download, fileName } from "../../../ui/download";
import { toHomework } from "./pages";

interface Props {
  what: "sheet" | "hand-in";
  label: string;
  /** Names the file. */
  title: string;
  state: Partial<LearnState>;
}

export function Sending({ what, label, title, state }: Props): JSX.Element {
  const link = new URL(spellLink(changed(FIRST_SCREEN, toHomework("sheet", state))), location.href).href;
  const save = (): void => download(fileName(`${title} ${what}`, "txt"), `Nabla ${what}, format 1\n${link}\n`);
  return (
    <>
      {link.length <= LONGEST_LINK ? (
        <CopyField label={label} text={link} />
      ) : (
        <p>This {what} is too long for a link, so send it as a file. The file can be loaded with Open.</p>
      )}
      <div>
        <button onClick={save}>Save as a file</button>
      </div>
    </>
  );
}
