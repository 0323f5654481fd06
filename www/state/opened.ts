// The engine's side of the screen: the formula and the runs that it names, loaded.
import { batch, effect, signal } from "@preact/signals";
import { pointed } from "./pointing";
import { explore, type Screen, screen } from "./screen/screen";
import type { AnyPlayer } from "./stepping/any-player";
import type { Draft } from "./storage/drafts";

export interface Opened {
  player: AnyPlayer;
  beside?: AnyPlayer | undefined;
}

export const opened = signal<Opened | undefined>(undefined);

/** The draft that the editor started with, while it is open. Drafts stay in their browser, so no link has it. */
export const editing = signal<Draft | undefined>(undefined);

/** Whether the editor's text is blank or cannot be read. The formula on show is then an earlier one. */
export const refused = signal(false);

function playersOf(loaded: Opened | undefined): AnyPlayer[] {
  return [loaded?.player, loaded?.beside].filter((player) => player !== undefined);
}

/** Puts a screen and its runs in place together, and stops all work on those that go. */
export function show(next: Screen, loaded: Opened): void {
  const staying = playersOf(loaded);
  for (const player of playersOf(opened.peek())) {
    if (!staying.includes(player)) player.stopLookingAhead();
    if (!staying.some(({ formula }) => formula === player.formula)) player.formula.cancelWork();
  }
  batch(() => {
    pointed.value = {};
    opened.value = loaded;
    screen.value = next;
    writeRuns(loaded);
  });
}

function writeRuns({ player, beside }: Opened): void {
  explore.run.value = player.state;
  if (beside) explore.beside.value = { formula: explore.beside.peek()?.formula, run: beside.state };
}

/** Copies each player's position and moves into the screen, whenever they change. */
export function keepRunsOnScreen(): void {
  effect(() => {
    if (opened.value) writeRuns(opened.value);
  });
}
