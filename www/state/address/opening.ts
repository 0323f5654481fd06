// Bringing in a formula or another run. Whatever goes wrong on the way, what is on screen stays as it was.
import { type ExampleName, EXAMPLES } from "../../engine/examples";
import { Formula, type Source, UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { openWithBanner, type Problem } from "../arrival";
import { editing, show } from "../opened";
import type { FormulaAddress } from "../screen/formula";
import { FRESH_RUN, PROGRESS, type RunState } from "../screen/run";
import { type Change, changed, type Screen, screen, type View, withFormula } from "../screen/screen";
import { navigate } from "./address";
import { EDITABLE_LENGTH } from "./editable";
import { edit } from "./editing";
import { addressOf, formulaAt } from "./formulas";
import { load } from "./loading";

interface Destination {
  next: Screen;
  /** Its formula, if that has been read on the way. */
  formula?: Formula;
}

function enter(
  title: string,
  find: (signal: AbortSignal) => Destination | Promise<Destination>,
  explain = (error: unknown): Problem => ({ message: `${title} was not opened. ${messageOf(error)}` }),
): Promise<void> {
  return openWithBanner(
    title,
    async (signal) => {
      const { next, formula } = await find(signal);
      return { next, loaded: await load(next, signal, formula) };
    },
    ({ next, loaded }) =>
      navigate(() => {
        if (next.formula !== screen.peek().formula) editing.value = undefined;
        show(next, loaded);
      }),
    explain,
  );
}

/** Goes to a screen whose formula or runs differ from those on show. */
export function visit(title: string, next: Screen): Promise<void> {
  return enter(title, () => ({ next }));
}

/** The hole can look at any formula, so choosing one there does not leave it. */
function viewForFormula(): View {
  const { view, hole } = screen.peek();
  return view === "hole" && (hole.page === "formula" || hole.page === "game") ? "hole" : "explore";
}

/** The run that a new formula starts with. Two runs go on being compared in the same way. */
export function nextRun(): RunState {
  const { run, beside } = screen.peek().explore;
  return beside ? { ...FRESH_RUN, method: run.method, schedule: run.schedule, seed: run.seed } : FRESH_RUN;
}

/** The reader refuses a Sudoku, and gives its cells for the board. */
async function readOrSudoku(source: Source, signal: AbortSignal): Promise<Formula> {
  try {
    return await Formula.read(source, signal);
  } catch (error) {
    if (!(error instanceof UnreadableFormula && error.fault.sudoku)) throw error;
    const { sudokuFormula } = await import(/* webpackChunkName: "puzzles" */ "../../engine/puzzles/encode");
    return sudokuFormula(error.fault.sudoku, signal);
  }
}

/** A saved run of a puzzle says so in `where`, and the puzzle then stands in for the source. */
export function openSource(source: Source, run = nextRun(), where: Change = { view: viewForFormula() }): Promise<void> {
  return enter(
    source.title,
    async (signal) => {
      const formula = await (where.formula ? formulaAt(where.formula, signal) : readOrSudoku(source, signal));
      const address = await addressOf(formula);
      return { next: changed(withFormula(screen.peek(), address, run), where), formula };
    },
    (error) => {
      const mendable = error instanceof UnreadableFormula && source.content.length <= EDITABLE_LENGTH;
      const remedy = mendable ? { label: "Show it in the editor", act: (): void => void edit(source) } : undefined;
      return { message: `${source.title} was not opened. ${messageOf(error)}`, remedy };
    },
  );
}

function openBundled(title: string, address: FormulaAddress): void {
  const next = withFormula(screen.peek(), address, nextRun());
  void visit(title, { ...next, view: viewForFormula() });
}

export function openExample(example: ExampleName): void {
  openBundled(EXAMPLES[example].title, { example });
}

export function openPuzzle({ title, spelled }: { title: string; spelled: string }): void {
  openBundled(title, { puzzle: spelled });
}

/** Puts a changed puzzle in place of the one on show, at the start of the same kind of run. */
export function changePuzzle(puzzle: string): void {
  const now = screen.peek();
  void enter("The puzzle", async (signal) => {
    const formula = await formulaAt({ puzzle }, signal);
    const next = withFormula(now, { puzzle }, { ...now.explore.run, ...PROGRESS.initial });
    // The user may have picked another place meanwhile.
    return { next: changed(next, { explore: { place: screen.peek().explore.place } }), formula };
  });
}

/** Changes Explore's runs, with the same formula. */
export function rerun(explore: Change["explore"]): void {
  void visit("The run", changed(screen.peek(), { explore }));
}
