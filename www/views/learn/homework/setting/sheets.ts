// The teacher's sheets, which stay in this browser.
import { computed, signal } from "@preact/signals";
import type { Question, Sheet } from "../../../../engine/workers/exercises";
import { isSame } from "../../../../state/storage/merge";
import { newId, Shelf, type Unchecked } from "../../../../state/storage/shelf";
import { KINDS } from "../../exercises/words";

export const UNTITLED = "Homework";
const EMPTY: Sheet = { title: "", practice: false, variants: false, questions: [] };

export type OwnSheet = Sheet & { id: string };

function isQuestion(value: unknown): value is Question {
  const { kind, seed, formula } = (value ?? {}) as Unchecked<Question>;
  return KINDS.some((known) => known === kind) && (typeof seed === "number" || typeof formula === "string");
}

function read(found: Unchecked<OwnSheet>, index: number): OwnSheet | undefined {
  const { id, title, questions } = found;
  if (typeof title !== "string" || !Array.isArray(questions) || !questions.every(isQuestion)) return undefined;
  return { ...(found as Sheet), id: typeof id === "string" ? id : `sheet-${index}` };
}

export const shelf = new Shelf({ key: "sheets", field: "sheets", read });
/** Deleted sheets wait here until the teacher lets them go. */
export const bin = new Shelf({ key: "deleted-sheets", field: "sheets", read });

export const sheets = shelf.items;

/** The sheet that this tab's editor stays on, whatever other tabs do. Elsewhere it is the latest. */
export const edited = signal<string | undefined>(undefined);

export const currentSheet = computed<OwnSheet>(
  () => shelf.find(edited.value) ?? sheets.value[0] ?? { ...EMPTY, id: newId() },
);

export function changeSheet(change: Partial<Sheet>): void {
  const seen = currentSheet.peek();
  shelf.keep({ ...seen, ...change }, seen);
}

/** Makes this sheet, or a new one, the current one. Empty sheets are dropped. */
export function switchTo(sheet: OwnSheet = { ...EMPTY, id: newId() }): void {
  const empty = sheets.peek().filter(({ title, questions }) => title === "" && questions.length === 0);
  for (const other of empty) shelf.forget(other);
  shelf.keep(sheet, sheet);
  edited.value = sheet.id;
}

/** The sheet as the students get it. */
export function titled({ title, practice = false, variants = false, questions }: Sheet): Sheet {
  return { title: title.trim() || UNTITLED, practice, variants, questions };
}

/** Switches to a sheet that came in a link, and adds it unless it is here already. */
export function adopt(sheet: Sheet): void {
  switchTo(sheets.peek().find((own) => isSame(titled(own), titled(sheet))) ?? { ...sheet, id: newId() });
}
