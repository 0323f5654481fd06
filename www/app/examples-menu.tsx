import type { JSX } from "preact";
import { type ExampleName, EXAMPLES, isExample } from "../engine/examples";
import { PUZZLES } from "../engine/puzzles/presets";
import { openExample, openPuzzle } from "../state/address/opening";
import { Menu } from "../ui/menu";
import { DraftList } from "./draft-list";

type PuzzleName = keyof typeof PUZZLES;

/** Those that are about something. */
const FEATURED: (ExampleName | PuzzleName)[] = [
  "whodunnit",
  "three-rules",
  "liars",
  "knights",
  "wumpus",
  "timetable",
  "triangle",
  "australia",
  "sudoku-4",
  "paper",
];

function item(key: string, title: string, detail: string, pick: () => void): JSX.Element {
  return (
    <button key={key} class="quiet" onClick={pick}>
      <b>{title}</b>
      <span class="note clipped">{detail}</span>
    </button>
  );
}

function entry(name: ExampleName | PuzzleName): JSX.Element {
  if (isExample(name)) return item(name, EXAMPLES[name].title, EXAMPLES[name].shows, () => openExample(name));
  const puzzle = PUZZLES[name];
  return item(name, puzzle.title, puzzle.shows, () => openPuzzle(puzzle));
}

export function ExamplesMenu(): JSX.Element {
  const all = [...Object.keys(EXAMPLES), ...Object.keys(PUZZLES)] as typeof FEATURED;
  return (
    <Menu name="Examples" onlyWhileOpen>
      <DraftList />
      {FEATURED.map(entry)}
      <hr />
      <details>
        <summary>More examples</summary>
        {all.filter((name) => !FEATURED.includes(name)).map(entry)}
      </details>
    </Menu>
  );
}
