import { asking, phantomsRevealed } from "../screen/screen";
import type { Player } from "./player";

/** The phantoms to mark now. Only a steady state has any. */
export function shownPhantoms(player: Player): Uint8Array | undefined {
  const shown = phantomsRevealed.value && !asking.value && player.frame.value.verdict === "affirmed";
  return shown ? player.formula.phantoms.value : undefined;
}
