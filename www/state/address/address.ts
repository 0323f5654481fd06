// Keeps the address bar a link to what is on screen.
import { batch, effect, signal } from "@preact/signals";
import { track } from "../../ui/track";
import { nowOpening } from "../arrival";
import { editing, opened } from "../opened";
import { type Change, changed, mode, type Screen, screen } from "../screen/screen";
import { pause } from "../stepping/playback";
import { spellLink } from "./link";

/** Safari has allowed as few as 100 changes of address in 30 seconds, so a burst of steps is written once. */
const SETTLE_MS = 310;

/** A frame shares its history with the page around it, whose Back button is not ours, so it keeps its own. */
export const screensBehind = signal<Screen[]>([]);

let pending = 0;

export function writeAddress(how: "pushState" | "replaceState" = "replaceState"): void {
  cancelAddressWrite();
  const hash = spellLink(screen.peek());
  const adds = how === "pushState" && hash !== location.hash && mode.peek() !== "embed";
  try {
    history[adds ? "pushState" : "replaceState"]({ draft: editing.peek()?.id }, "", hash);
  } catch {
    // Over the browser's limit. The next change writes the address again.
  }
}

/** Drops a write that is still to come, since the address now says something else. */
export function cancelAddressWrite(): void {
  clearTimeout(pending);
  pending = 0;
}

/** Makes a change that the browser's Back button can undo. */
export function navigate(change: () => void): void {
  pause();
  if (pending) writeAddress();
  const before = screen.peek();
  batch(change);
  const after = screen.peek();
  const wentElsewhere = before.view !== after.view || pageOf(before) !== pageOf(after);
  if (before.mode === "embed" && wentElsewhere) screensBehind.value = [...screensBehind.peek(), before];
  writeAddress("pushState");
}

function pageOf(shown: Screen): string | undefined {
  return shown.view === "explore" || shown.view === "front" ? undefined : shown[shown.view].page;
}

/** Goes to another view or page, with the formula and its runs as they are. */
export function goTo(change: Change): void {
  navigate(() => (screen.value = changed(screen.peek(), change)));
}

export function keepAddressCurrent(): void {
  effect(() => {
    track(screen, editing);
    const loaded = opened.value;
    cancelAddressWrite();
    if (loaded && !nowOpening.peek()) pending = window.setTimeout(writeAddress, SETTLE_MS);
  });
}
