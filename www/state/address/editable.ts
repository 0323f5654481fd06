// How much text the editor takes. Any more would make it slow to open and to type in.
import { numeral } from "../../words/english";

export const EDITABLE_LENGTH = 4_000_000;
const EDITABLE_LINES = 400_000;

export const EDITOR_LIMITS = `${numeral(EDITABLE_LENGTH)} characters on ${numeral(EDITABLE_LINES)} lines`;

export function isEditable(text: string): boolean {
  return text.length <= EDITABLE_LENGTH && text.split(/\r\n?|\n/, EDITABLE_LINES + 1).length <= EDITABLE_LINES;
}
