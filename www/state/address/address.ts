// Keeps the address bar a link to what is on show.
import { effect } from "@preact/signals";
import { phantomsRevealed } from "../stepping/phantoms";
import { pause } from "../stepping/playback";
import { defaultSchedule, type Player } from "../stepping/player";
import { FRESH_RUN, type Link, type Move, type Place, type RunState, spellLink } from "./link";
import { arriving, editing, opened, place } from "./state";

/** Safari has allowed as few as 100 changes of address in 30 seconds, so a burst of steps is written once. */
const SETTLE_MS = 310;

let pending = 0;

export function runStateOf(player: Player): RunState {
  const moves = player.run
    .moves()
    .map(({ step, vertex, source = 0, row }): Move => (row ? { step, vertex, row } : { step, vertex, source }));
  return { ...player.options, moves, step: player.run.position };
}

export function currentLink(): Link {
  const { player, address } = opened.peek() ?? {};
  const run = player ? runStateOf(player) : FRESH_RUN;
  // An example's default is fixed. That of another formula depends on limits that may change.
  const implied = player?.formula.source.example !== undefined && run.schedule === defaultSchedule(player.formula);
  return {
    place: place.peek(),
    formula: address,
    run: implied ? { ...run, schedule: undefined } : run,
    phantomsRevealed: phantomsRevealed.peek(),
  };
}

export function writeAddress(how: "pushState" | "replaceState" = "replaceState"): void {
  holdAddress();
  const hash = spellLink(currentLink());
  // A frame shares its history with the page around it, whose Back button is not ours.
  const adds = how === "pushState" && hash !== location.hash && place.peek().mode !== "embed";
  try {
    history[adds ? "pushState" : "replaceState"]({ draft: editing.peek()?.id }, "", hash);
  } catch {
    // Over the browser's limit. The next change writes the address again.
  }
}

/** Drops a write that is still to come, since the address now says something else. */
export function holdAddress(): void {
  clearTimeout(pending);
  pending = 0;
}

/** Makes a change that the browser's Back button can undo. */
export function navigate(change: () => void): void {
  if (pending) writeAddress();
  change();
  writeAddress("pushState");
}

export function goTo(next: Place): void {
  pause();
  navigate(() => (place.value = { mode: place.peek().mode, ...next }));
}

export function keepAddressCurrent(): void {
  effect(() => {
    const watched = [opened.value?.player.frame.value, place.value, editing.value, phantomsRevealed.value];
    holdAddress();
    if (watched[0] && !arriving.peek()) pending = window.setTimeout(writeAddress, SETTLE_MS);
  });
}
