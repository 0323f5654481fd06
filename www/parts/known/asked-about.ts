// A variable that is still open when Part A has ended can be asked about.
import { asking, explore } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";

export function canAskAboutOpen(player: Player): boolean {
  return player.verdict.value === "affirmed" && !player.hasChosen.value && !asking.value;
}

export function askAbout(player: Player, variable: number | undefined): void {
  player.closeDetails();
  explore.about.value = variable === undefined ? undefined : variable - 1;
}

/** The number of the variable whose answer is on show. */
export function askedAbout(player: Player): number | undefined {
  const about = explore.about.value;
  if (about === undefined || !canAskAboutOpen(player)) return undefined;
  const variable = about + 1;
  const { instance, summary } = player.formula;
  const { count, latest } = player.knowledge.value;
  const isOpen = latest.length === count && latest.every(({ literal }) => Math.abs(literal) !== variable);
  const isOwn = isOpen && instance.variables().subarray(0, summary.variables).includes(variable);
  return isOwn ? variable : undefined;
}
