import { signal } from "@preact/signals";
import type { Player } from "./player";

/** The lecturer's switch. */
export const phantomsRevealed = signal(true);

/** The phantoms to mark now. Only a steady state has any. */
export function shownPhantoms(player: Player): Uint8Array | undefined {
  const shown = phantomsRevealed.value && player.frame.value.verdict === "affirmed";
  return shown ? player.formula.phantoms.value : undefined;
}
