import type { JSX, TargetedKeyboardEvent } from "preact";
import { useRef } from "preact/hooks";
import { COLOURS, NO_GIVEN, type Puzzle, spellPuzzle, withGiven } from "../../engine/puzzles/puzzle";
import { pointed } from "../../state/pointing";
import type { Slot } from "../../state/slot";
import { type AnyPlayer, onGraph } from "../../state/stepping/any-player";
import { valuesOf } from "../../state/stepping/values";
import { CHARTS } from "./atlas";
import "./board.css";
import { BoardEditor, type Edit, onMap } from "./board-editor";
import { MapBoard } from "./map-board";
import { boardNews, type Lit, placesOf } from "./places";
import { GRID, MARGIN, SudokuBoard } from "./sudoku-board";

interface Props {
  /** Its formula is a puzzle's. */
  player: AnyPlayer;
  /** Keeps the region or cell that is picked. */
  selection?: Slot<number | undefined>;
  /** Takes the spelling of the puzzle that the user wants instead. Without it the board cannot be changed. */
  onChange?: ((spelled: string) => void) | undefined;
}

function litFor(player: AnyPlayer): Lit {
  const { variable, variables, vertex = onGraph(player)?.selected.value } = pointed.value;
  if (variables) return { variables, singly: false };
  if (variable !== undefined) return { variables: [variable], singly: true };
  const known = vertex !== undefined && vertex < player.formula.summary.vertices;
  return { variables: known ? player.formula.variablesOf(vertex) : [], singly: true };
}

/** The given that a key stands for: a digit, or a colour's initial. */
function givenFor(puzzle: Puzzle, key: string): number | undefined {
  if (["Backspace", "Delete", "0"].includes(key)) return NO_GIVEN;
  if (/^[1-9]$/.test(key)) return Number(key);
  const colour = COLOURS.findIndex((name) => name.charAt(0) === key.toLowerCase());
  return puzzle.kind === "map" && colour >= 0 ? colour + 1 : undefined;
}

function placeAfter(puzzle: Puzzle, place: number, key: string): number | undefined {
  const down = puzzle.kind === "map" ? 1 : puzzle.side;
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -down, ArrowDown: down }[key];
  const count = puzzle.givens.length;
  return by === undefined ? undefined : (place + by + count) % count;
}

/** A map or a Sudoku, with the candidates that the run has left at its current step. */
export function Board({ player, selection, onChange }: Props): JSX.Element | null {
  const picked = selection?.value;
  const setPicked = (place: number | undefined): void => {
    if (selection) selection.value = place;
  };
  const asked = useRef<{ from: Puzzle; to: Puzzle }>(undefined);
  const encoded = player.formula.source.puzzle;
  if (!encoded) return null;
  const { puzzle } = encoded;
  const selected = picked !== undefined && picked < puzzle.givens.length ? picked : undefined;

  // A change builds on the one before, even if that one is still loading.
  const edit: Edit | undefined =
    onChange &&
    ((change) => {
      const latest = asked.current?.from === puzzle ? asked.current.to : puzzle;
      asked.current = { from: puzzle, to: change(latest) };
      if (spellPuzzle(asked.current.to) !== spellPuzzle(latest)) onChange(spellPuzzle(asked.current.to));
    });
  const onKeyDown = (event: TargetedKeyboardEvent<SVGSVGElement>): void => {
    if (selected === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    const given = givenFor(puzzle, event.key);
    const next = placeAfter(puzzle, selected, event.key);
    if (given !== undefined) edit?.((latest) => withGiven(latest, selected, given));
    else if (next !== undefined) event.currentTarget.querySelector<SVGElement>(`[data-place="${next}"]`)?.focus();
    else if (event.key === "Escape") setPicked(undefined);
    else return;
    event.preventDefault();
  };

  const values = valuesOf(player);
  const places = placesOf(encoded, values, litFor(player));
  const shared = { places, position: values.position, selected, onSelect: edit && setPicked };
  const { width, height } =
    puzzle.kind === "map" ? CHARTS[puzzle.map] : { width: GRID + 2 * MARGIN, height: GRID + 2 * MARGIN };
  const keys = puzzle.kind === "map" ? "a colour’s initial sets that colour" : "a digit sets that digit";
  return (
    <div class={edit ? "board changeable" : "board"} data-board={puzzle.kind}>
      <div class="board-picture">
        <svg
          viewBox={`0 0 ${width} ${height}`}
          class={values.beat > 0 ? "animated" : undefined}
          style={`--beat: ${values.beat}ms`}
          role={edit ? "application" : "group"}
          aria-label={`${player.formula.source.title}${edit ? `. Arrow keys move, ${keys}, and Delete clears.` : ""}`}
          onKeyDown={onKeyDown}
        >
          {puzzle.kind === "map" ? (
            <MapBoard {...shared} puzzle={puzzle} onChange={edit && ((change) => edit(onMap(change)))} />
          ) : (
            <SudokuBoard {...shared} puzzle={puzzle} onChange={undefined} />
          )}
        </svg>
      </div>
      <p class="board-news">{boardNews(puzzle, places)}</p>
      {edit && <BoardEditor puzzle={puzzle} selected={selected} onChange={edit} />}
    </div>
  );
}
