import type { JSX } from "preact";
import {
  COLOURS,
  hasBorder,
  type MapPuzzle,
  NO_GIVEN,
  optionCount,
  type Puzzle,
  REGIONS,
  withBorderToggled,
  withColours,
  withGiven,
} from "../../engine/puzzles/puzzle";
import { Picker } from "../../ui/picker";
import { optionName, placeName } from "./places";

export type Edit = (change: (puzzle: Puzzle) => Puzzle) => void;

interface Props<Kind> {
  puzzle: Kind;
  selected: number;
  onChange: Edit;
}

const COLOUR_COUNTS = { "2": "2", "3": "3", "4": "4" };

/** A change that only a map can take. */
export function onMap(change: (map: MapPuzzle) => MapPuzzle): (puzzle: Puzzle) => Puzzle {
  return (puzzle) => (puzzle.kind === "map" ? change(puzzle) : puzzle);
}

function Givens({ puzzle, selected, onChange }: Props<Puzzle>): JSX.Element {
  const options = Array.from({ length: optionCount(puzzle) }, (_, index) => index + 1);
  return (
    <div class="choices" role="group" aria-label={`Given for ${placeName(puzzle, selected)}`}>
      <span class="note">Given</span>
      {[...options, NO_GIVEN].map((option) => (
        <button
          key={option}
          class={puzzle.kind === "map" ? `small ${COLOURS[option - 1] ?? ""}` : "small"}
          aria-pressed={puzzle.givens[selected] === option}
          onClick={() => onChange((latest) => withGiven(latest, selected, option))}
        >
          {option === NO_GIVEN ? "none" : optionName(puzzle, option)}
        </button>
      ))}
    </div>
  );
}

function Borders({ puzzle, selected, onChange }: Props<MapPuzzle>): JSX.Element {
  return (
    <div class="choices" role="group" aria-label={`Borders of ${placeName(puzzle, selected)}`}>
      <span class="note">Borders</span>
      {REGIONS[puzzle.map].map(
        (name, other) =>
          other !== selected && (
            <button
              key={name}
              class="small"
              aria-pressed={hasBorder(puzzle, selected, other)}
              onClick={() => onChange(onMap((latest) => withBorderToggled(latest, selected, other)))}
            >
              {name}
            </button>
          ),
      )}
    </div>
  );
}

/** The controls under a board: those of the whole puzzle, and those of the region or cell that is picked. */
export function BoardEditor({
  puzzle,
  selected,
  onChange,
}: Omit<Props<Puzzle>, "selected"> & { selected: number | undefined }): JSX.Element {
  const clear = (): void => onChange((latest) => ({ ...latest, givens: latest.givens.map(() => NO_GIVEN) }));
  const invitation = puzzle.kind === "map" ? "Pick a region or a border to change it." : "Pick a cell to change it.";
  return (
    <div class={selected === undefined ? "board-editor idle" : "board-editor"} data-control>
      <div class="row">
        {selected === undefined ? <span class="note">{invitation}</span> : <b>{placeName(puzzle, selected)}</b>}
        {puzzle.kind === "map" && (
          <Picker
            label="Colours"
            value={String(puzzle.colours)}
            options={COLOUR_COUNTS}
            onPick={(count) => onChange(onMap((latest) => withColours(latest, Number(count))))}
          />
        )}
        {puzzle.kind === "sudoku" && (
          <button class="small" aria-disabled={!puzzle.givens.some(Boolean)} onClick={clear}>
            Clear all
          </button>
        )}
      </div>
      {selected !== undefined && <Givens puzzle={puzzle} selected={selected} onChange={onChange} />}
      {selected !== undefined && puzzle.kind === "map" && (
        <Borders puzzle={puzzle} selected={selected} onChange={onChange} />
      )}
    </div>
  );
}
