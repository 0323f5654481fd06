import type { JSX } from "preact";
import type { Sudoku } from "../../engine/puzzles/puzzle";
import { classes } from "../../ui/classes";
import { type BoardProps, candidateClass, forPointer, placeAttributes, pointsAtCandidate } from "./interaction";
import { isLeft, type Place } from "./places";

/** The grid's side, and the margin that its frame needs. */
export const GRID = 432;
export const MARGIN = 3;

function Cell(props: BoardProps<Sudoku> & { place: Place }): JSX.Element {
  const { puzzle, place, position } = props;
  const { index, given, candidates, settled, conflicting, lit } = place;
  const size = GRID / puzzle.side;
  const across = Math.sqrt(puzzle.side);
  const x = (index % puzzle.side) * size;
  const y = Math.floor(index / puzzle.side) * size;
  const pitch = (size * 0.97) / across;
  // A candidate that has just gone is struck out for a step, before the digit takes the cell.
  const striking = candidates.some(({ fresh, truth }) => fresh && truth === "false");
  const whole = given ? candidates[0] : striking ? undefined : settled;
  const changed = candidates.some(({ fresh }) => fresh);
  const square = placeAttributes(props, place);
  const shade = conflicting ? "conflicting" : lit ? "shown" : changed ? "changed" : given > 0 && "given";
  return (
    <g class="cell" transform={`translate(${x + size / 2} ${y + size / 2})`}>
      <g {...square}>
        <rect class={classes("square", shade)} x={-size / 2} y={-size / 2} width={size} height={size} />
      </g>
      <g class="badge" aria-hidden="true" {...forPointer(square)}>
        {(whole ? [whole] : candidates).map((candidate) => {
          const { option, truth, fresh } = candidate;
          if (!whole && truth === "false" && !fresh && !candidate.conflicting && !candidate.lit) return null;
          const column = (option - 1) % across;
          const row = Math.floor((option - 1) / across);
          const [dx, dy] = [column, row].map((at) => (whole ? 0 : (at - (across - 1) / 2) * pitch));
          const radius = whole ? size * 0.4 : Math.min(pitch * 0.54, 19);
          return (
            <g
              key={`${option} ${fresh ? position : ""}`}
              class={classes(candidateClass(candidate), whole ? "digit" : "pencil", given > 0 && "given")}
              transform={`translate(${dx} ${dy})`}
              {...pointsAtCandidate(place, candidate)}
            >
              <circle class="hoop" r={radius} />
              <text font-size={whole ? size * 0.62 : Math.min(pitch * 1.09, 27)}>{option}</text>
              {!whole && !isLeft(candidate) && (
                <path class="strike" d={`M${-radius * 0.8} ${radius * 0.8}L${radius * 0.8} ${-radius * 0.8}`} />
              )}
            </g>
          );
        })}
      </g>
    </g>
  );
}

/** A Sudoku whose empty cells show the digits that they have left, as pencil marks. */
export function SudokuBoard(props: BoardProps<Sudoku>): JSX.Element {
  const { puzzle, places, selected } = props;
  const size = GRID / puzzle.side;
  const rules = (every: number): string =>
    Array.from({ length: puzzle.side / every - 1 }, (_, index) => (index + 1) * every * size)
      .map((at) => `M${at} 0V${GRID}M0 ${at}H${GRID}`)
      .join("");
  return (
    <g transform={`translate(${MARGIN} ${MARGIN})`}>
      {places.map((place) => (
        <Cell key={place.index} {...props} place={place} />
      ))}
      <path class="rules" d={rules(1)} />
      <path class="rules heavy" d={`${rules(Math.sqrt(puzzle.side))}M0 0H${GRID}V${GRID}H0Z`} />
      {selected !== undefined && (
        <rect
          class="rim selected"
          x={(selected % puzzle.side) * size}
          y={Math.floor(selected / puzzle.side) * size}
          width={size}
          height={size}
        />
      )}
    </g>
  );
}
