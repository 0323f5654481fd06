// Opening the editor, and putting what is typed in it on screen.
import { isExample } from "../../engine/examples";
import type { Formula, Source } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import { openWithBanner, problem } from "../arrival";
import { editing, opened, show } from "../opened";
import { FRESH_RUN } from "../screen/run";
import { type Screen, screen, view, withFormula } from "../screen/screen";
import { defaultSchedule } from "../stepping/player";
import { type Draft, drafts } from "../storage/drafts";
import { newId } from "../storage/shelf";
import { navigate, writeAddress } from "./address";
import { EDITOR_LIMITS, isEditable } from "./editable";
import { addressOf } from "./formulas";
import { load } from "./loading";

export const UNTITLED = "Your formula";

export function editDraft(draft: Draft): void {
  problem.value = undefined;
  navigate(() => {
    view.value = "explore";
    editing.value = draft;
  });
}

export async function textOf({ content, example }: Source, signal: AbortSignal): Promise<string> {
  if (example !== undefined && isExample(example)) {
    return (await import(/* webpackChunkName: "example-text" */ "./example-text")).exampleText(example);
  }
  return typeof content === "string" ? content : inSolver((solver) => solver.formulaText(content), signal);
}

/** A draft with the source's own text: a stored draft that has it, and else a new one. */
export async function draftOf(source: Source, storedId: unknown, signal: AbortSignal): Promise<Draft | undefined> {
  const text = await textOf(source, signal);
  if (!isEditable(text)) return undefined;
  // Once it is changed, an example or a puzzle is no longer what its title says.
  const isOwnTitle = !source.example && !source.puzzle && source.title !== UNTITLED;
  const title = isOwnTitle ? source.title : undefined;
  const { encoding } = source;
  // A link does not say which draft it came from.
  const stored = drafts.items
    .peek()
    .find((one) => one.text === text && (one.id === storedId || (one.title === title && one.encoding === encoding)));
  return { id: stored?.id ?? newId(), text, title, encoding };
}

export function edit(source: Source): Promise<void> {
  const find = async (signal: AbortSignal): Promise<Draft> => {
    const draft = drafts.find(source.draft) ?? (await draftOf(source, undefined, signal));
    if (!draft) throw new Error(`The editor takes up to ${EDITOR_LIMITS}.`);
    return draft;
  };
  return openWithBanner(source.title, find, editDraft, (error) => ({
    message: `${source.title} cannot be edited here. ${messageOf(error)}`,
  }));
}

export function hasShownClauses({ packed }: Formula): boolean {
  const shown = opened.peek()?.player.formula.packed;
  if (shown?.length !== packed.length) return false;
  // On megabytes, a plain loop is many times faster than `every`.
  for (let index = 0; index < packed.length; index++) if (shown[index] !== packed[index]) return false;
  return true;
}

/** Puts the typed formula in place of the current one, under the same method. A new title or comment keeps the run. */
export async function showTyped(formula: Formula, signal: AbortSignal): Promise<void> {
  const address = await addressOf(formula);
  const before = opened.peek()?.player;
  const keepsSchedule = before !== undefined && defaultSchedule(formula) === defaultSchedule(before.formula);
  const options = keepsSchedule ? before.options : { method: screen.peek().explore.run.method };
  const run = before && hasShownClauses(formula) ? before.state : { ...FRESH_RUN, ...options };
  const next = (): Screen => withFormula(screen.peek(), address, run);
  const loaded = await load(next(), signal, formula);
  if (signal.aborted) return;
  // Only the first change to a formula is a stop for the browser's Back button.
  if (before?.formula.source.draft === formula.source.draft) {
    show(next(), loaded);
    writeAddress();
  } else navigate(() => show(next(), loaded));
}
