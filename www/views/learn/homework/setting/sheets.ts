// The teacher's sheets, which stay in this browser. The first is the one being edited.
import { computed, signal } from "@preact/signals";
import type { Question, Sheet } from "../../../../engine/workers/exercises";
import { load, store } from "../../../../state/storage/storage";
import { KINDS } from "../../exercises/words";

export const UNTITLED = "Homework";
const EMPTY: Sheet = { title: "", practice: false, variants: false, questions: [] };

function isQuestion(value: unknown): value is Question {
  const { kind, seed, formula } = (value ?? {}) as Partial<Record<keyof Question, unknown>>;
  return KINDS.some((known) => known === kind) && (typeof seed === "number" || typeof formula === "string");
}

export function isSameQuestion(first: Question, second: Question): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

function isSheet(value: unknown): value is Sheet {
  const { title, questions } = (value ?? {}) as Partial<Record<keyof Sheet, unknown>>;
  return typeof title === "string" && Array.isArray(questions) && questions.every(isQuestion);
}

function stored(): Sheet[] {
  const { sheets } = load("sheets");
  return Array.isArray(sheets) ? sheets.filter(isSheet) : [];
}

export const sheets = signal(stored());
export const sheetsAreKept = signal(true);
export const currentSheet = computed(() => sheets.value[0] ?? EMPTY);

// Questions may be added from another tab.
addEventListener("storage", ({ key }) => {
  if (key === "nabla.sheets") sheets.value = stored();
});

export function keepSheets(all: Sheet[]): void {
  sheets.value = all;
  sheetsAreKept.value = store("sheets", { sheets: all });
}

export function changeSheet(change: Partial<Sheet>): void {
  keepSheets([{ ...currentSheet.peek(), ...change }, ...sheets.peek().slice(1)]);
}

/** Makes this sheet, or a new one, the current one. Empty sheets are dropped. */
export function switchTo(sheet = EMPTY): void {
  const hasContent = ({ title, questions }: Sheet): boolean => title !== "" || questions.length > 0;
  keepSheets([sheet, ...sheets.peek().filter((other) => other !== sheet && hasContent(other))]);
}

/** The sheet as the students get it. */
export function titled(sheet: Sheet): Sheet {
  return { ...sheet, title: sheet.title.trim() || UNTITLED };
}
