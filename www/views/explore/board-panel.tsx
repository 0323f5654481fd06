import type { JSX, Ref } from "preact";
import { type Puzzle, REGIONS } from "../../engine/puzzles/puzzle";
import { Board } from "../../parts/board/board";
import { edit } from "../../state/address/editing";
import { changePuzzle } from "../../state/address/opening";
import { explore } from "../../state/screen/screen";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { narrow } from "../../ui/narrow";
import "./board-panel.css";
import { BriefVerdict } from "./glance";

/** The puzzle's rule, and how to read its variables. */
function taskOf(puzzle: Puzzle): string {
  if (puzzle.kind === "sudoku") {
    return "Each row, column and box must have each digit once. The variable r1c2_3 says “row 1, column 2 is 3”.";
  }
  const [region = ""] = REGIONS[puzzle.map];
  const otherwise = puzzle.colours === 2 ? ": if it is false, blue" : "";
  return `Regions with a border between them must differ in colour. The variable ${region}_red says “${region} is red”${otherwise}.`;
}

/** Whether the board needs a projector's whole height to be read. */
function isDetailed(puzzle: Puzzle): boolean {
  return puzzle.kind === "map" ? puzzle.map === "australia" : puzzle.side === 9;
}

/** A puzzle's board, where another formula has its clauses. */
export function BoardPanel({ player, picture }: { player: AnyPlayer; picture: Ref<HTMLElement> }): JSX.Element {
  const { source } = player.formula;
  return (
    <section
      ref={picture}
      class={source.puzzle && isDetailed(source.puzzle.puzzle) ? "board-panel detailed" : "board-panel"}
      aria-label="Puzzle"
      data-print="whole"
    >
      <div class="row spread" data-control data-print="kept">
        <h1>{source.title}</h1>
        {narrow.value ? (
          <BriefVerdict player={player} />
        ) : (
          <button class="small" onClick={() => void edit(source)}>
            Edit as clauses
          </button>
        )}
      </div>
      {source.puzzle && (
        <p class="note" data-control data-print="kept">
          {taskOf(source.puzzle.puzzle)}
          {player.formula.summary.helpers > 0 && " A name in brackets stands for the rest of a long clause."}
        </p>
      )}
      <Board player={player} selection={explore.place} onChange={changePuzzle} />
    </section>
  );
}
