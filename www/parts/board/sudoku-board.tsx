import type { JSX } from "preact";
import type { Sudoku } from "../../engine/puzzles/puzzle";
import { classes } from "../../ui/classes";
import { type BoardProps, candidateClass, pointerHandlers, placeAttributes, pointsAtCandidate } from "./interaction";
import { type Candidate, isLeft, type Place } from "./places";

/** The grid's side, and the margin that its frame needs. */
export const GRID = 432;
export const MARGIN = 3;

/** As shares of a cell's side. */
const DIGIT = { radius: 0.4, fontSize: 0.62 };
const PENCIL_MARKS_WIDTH = 0.97;
/** As shares of the distance between pencil marks. The largest sizes are in the grid's units. */
const PENCIL_MARK = { radius: 0.54, largestRadius: 19, fontSize: 1.09, largestFontSize: 27 };
/** As a share of a mark's radius. */
const STRIKE_REACH = 0.8;

/** Where a candidate is drawn, from the middle of its cell, and how large. */
interface Spot {
  x: number;
  y: number;
  radius: number;
  fontSize: number;
}

function digitSpot(side: number): Spot {
  const size = GRID / side;
  return { x: 0, y: 0, radius: size * DIGIT.radius, fontSize: size * DIGIT.fontSize };
}

function pencilSpot(side: number, option: number): Spot {
  const perRow = Math.sqrt(side);
  const pitch = ((GRID / side) * PENCIL_MARKS_WIDTH) / perRow;
  const middle = (perRow - 1) / 2;
  const column = (option - 1) % perRow;
  const row = Math.floor((option - 1) / perRow);
  return {
    x: (column - middle) * pitch,
    y: (row - middle) * pitch,
    radius: Math.min(pitch * PENCIL_MARK.radius, PENCIL_MARK.largestRadius),
    fontSize: Math.min(pitch * PENCIL_MARK.fontSize, PENCIL_MARK.largestFontSize),
  };
}

/** The candidate that fills the cell. One that has just gone is struck out for a step first. */
function digitOf({ given, candidates, settled }: Place): Candidate | undefined {
  if (given) return candidates[0];
  const isStriking = candidates.some(({ fresh, truth }) => fresh && truth === "false");
  return isStriking ? undefined : settled;
}

function hasPencilMark({ truth, fresh, conflicting, lit }: Candidate): boolean {
  return truth !== "false" || fresh || conflicting || lit;
}

function shadeOf({ given, candidates, conflicting, lit }: Place): string | undefined {
  if (conflicting) return "conflicting";
  if (lit) return "shown";
  if (candidates.some(({ fresh }) => fresh)) return "changed";
  return given ? "given" : undefined;
}

function Cell(props: BoardProps<Sudoku> & { place: Place }): JSX.Element {
  const { puzzle, place, position } = props;
  const size = GRID / puzzle.side;
  const left = (place.index % puzzle.side) * size;
  const top = Math.floor(place.index / puzzle.side) * size;
  const digit = digitOf(place);
  const square = placeAttributes(props, place);
  const mark = (candidate: Candidate): JSX.Element => {
    const { option, fresh } = candidate;
    const { x, y, radius, fontSize } = digit ? digitSpot(puzzle.side) : pencilSpot(puzzle.side, option);
    const reach = radius * STRIKE_REACH;
    return (
      <g
        key={`${option} ${fresh ? position : ""}`}
        class={classes(candidateClass(candidate), digit ? "digit" : "pencil", place.given > 0 && "given")}
        transform={`translate(${x} ${y})`}
        {...pointsAtCandidate(place, candidate)}
      >
        <circle class="hoop" r={radius} />
        <text font-size={fontSize}>{option}</text>
        {!digit && !isLeft(candidate) && <path class="strike" d={`M${-reach} ${reach}L${reach} ${-reach}`} />}
      </g>
    );
  };
  return (
    <g class="cell" transform={`translate(${left + size / 2} ${top + size / 2})`}>
      <g {...square}>
        <rect class={classes("square", shadeOf(place))} x={-size / 2} y={-size / 2} width={size} height={size} />
      </g>
      <g class="badge" aria-hidden="true" {...pointerHandlers(square)}>
        {(digit ? [digit] : place.candidates.filter(hasPencilMark)).map(mark)}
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
