// From a puzzle to its formula. The engine writes the clauses.
import { Formula } from "../formula";
import { inSolver } from "../workers/pools";
import { parsePuzzle, type Puzzle, REGIONS, spellPuzzle } from "./puzzle";

const MAP_TITLES = { triangle: "Three countries", australia: "Australia" };

function titleOf(puzzle: Puzzle): string {
  return puzzle.kind === "map" ? MAP_TITLES[puzzle.map] : `Sudoku ${puzzle.side}×${puzzle.side}`;
}

export function sudokuFormula(cells: Uint8Array, signal: AbortSignal): Promise<Formula> {
  return puzzleFormula(spellPuzzle({ kind: "sudoku", side: Math.sqrt(cells.length), givens: [...cells] }), signal);
}

/** Rejects with an error that says what is wrong, if the spelling is damaged. */
export async function puzzleFormula(spelled: string, signal?: AbortSignal): Promise<Formula> {
  const puzzle = parsePuzzle(spelled);
  const { formula, ...facts } = await inSolver((solver) => {
    if (puzzle.kind === "sudoku") return solver.sudokuFormula(puzzle.givens);
    const { map, colours, borders } = puzzle;
    const givens = puzzle.givens.flatMap((given, region): [number, number][] => (given ? [[region, given - 1]] : []));
    return solver.colouringFormula({ regions: REGIONS[map], colours, borders, givens });
  }, signal);
  return Formula.read({ title: titleOf(puzzle), content: formula, puzzle: { spelled, puzzle, ...facts } }, signal);
}
