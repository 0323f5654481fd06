import { stage } from "../../state/stage";
import { provisosOf } from "../../words/question";

/** What every export of the formula on show must say. */
export function provisos(): string[] {
  return provisosOf(stage.peek()?.formula);
}

export function provisosField(): { notes?: string[] } {
  const notes = provisos();
  return notes.length > 0 ? { notes } : {};
}
