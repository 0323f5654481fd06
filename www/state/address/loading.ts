import type { Formula } from "../../engine/formula";
import { type Opened, opened } from "../opened";
import { alike } from "../screen/fields";
import { FORMULA, type FormulaAddress } from "../screen/formula";
import { RUN, type RunState } from "../screen/run";
import { type Screen, screen } from "../screen/screen";
import type { AnyPlayer } from "../stepping/any-player";
import { replay } from "../stepping/replay";
import { formulaAt } from "./formulas";

export const FIRST_FORMULA: FormulaAddress = { example: "paper" };

/** Loads the formulas and the runs that a screen names, keeping those that are loaded. `read` is its formula, if known. */
export async function load(next: Screen, signal: AbortSignal, read?: Formula): Promise<Opened> {
  const now = screen.peek();
  const current = opened.peek();
  const loaded = [
    { address: now.formula, formula: current?.player.formula },
    { address: now.explore.beside?.formula, formula: current?.beside?.formula },
  ];
  const formulaOf = async (address: FormulaAddress): Promise<Formula> =>
    loaded.find((one) => alike(FORMULA, one.address, address))?.formula ?? formulaAt(address, signal);
  const playerOf = async (formula: Formula, run: RunState, before: AnyPlayer | undefined): Promise<AnyPlayer> =>
    before?.formula === formula && alike(RUN, before.state, run) ? before : replay(formula, run, signal);

  const { run, beside } = next.explore;
  const formula = read ?? (await formulaOf(next.formula ?? FIRST_FORMULA));
  const other = beside?.formula ? await formulaOf(beside.formula) : formula;
  return {
    player: await playerOf(formula, run, current?.player),
    beside: beside && (await playerOf(other, beside.run, current?.beside)),
  };
}
