import type { JSX } from "preact";
import { screensBehind } from "../state/address/address";
import { returnInFrame } from "../state/address/following";
import { spellLink } from "../state/address/link";
import { screen } from "../state/screen/screen";

/** What a frame has in place of the header: a way back from where its links lead, and a way out. */
export function FrameBar({ title }: { title: string | undefined }): JSX.Element {
  const href = spellLink({ ...screen.value, mode: undefined });
  return (
    <header class="frame-bar" data-print="hidden">
      {screensBehind.value.length > 0 && (
        <button class="small" onClick={returnInFrame}>
          <span aria-hidden="true">←&nbsp;</span>Return
        </button>
      )}
      <b class="clipped">{title}</b>
      <a href={href} target="_blank" rel="noopener">
        Open in Nabla
      </a>
    </header>
  );
}
