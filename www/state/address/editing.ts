// Opening the editor, and putting what is typed in it on screen.
import type { Formula, Source } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import { arrive, problem } from "../arrival";
import { editing, opened, show } from "../opened";
import { FRESH_RUN } from "../screen/run";
import { type Screen, screen, view, withFormula } from "../screen/screen";
import { defaultSchedule } from "../stepping/player";
import { type Draft, findDraft, newDraftId } from "../storage/drafts";
import { navigate, writeAddress } from "./address";
import { addressOf } from "./formulas";
import { load } from "./loading";

export const EDITABLE_LENGTH = 4_000_000;

export function editDraft(draft: Draft): void {
  problem.value = undefined;
  navigate(() => {
    view.value = "explore";
    editing.value = draft;
  });
}

async function textOf({ content }: Source, signal: AbortSignal): Promise<string> {
  return typeof content === "string" ? content : inSolver((solver) => solver.formulaText(content), signal);
}

/** A draft with the source's own text: the stored one if it still says that, else a new one, which loses neither. */
export async function draftOf(source: Source, id: unknown, signal: AbortSignal): Promise<Draft | undefined> {
  const [text, stored] = [await textOf(source, signal), findDraft(id)];
  if (text.length > EDITABLE_LENGTH) return undefined;
  return { id: stored?.text === text ? stored.id : newDraftId(), text, encoding: source.encoding };
}

export function edit(source: Source): Promise<void> {
  const find = async (signal: AbortSignal): Promise<Draft> => {
    const draft = findDraft(source.draft) ?? (await draftOf(source, undefined, signal));
    if (!draft) throw new Error("It is over 4,000,000 characters long.");
    return draft;
  };
  return arrive(source.title, find, editDraft, (error) => ({
    message: `${source.title} cannot be edited here. ${messageOf(error)}`,
  }));
}

/** Puts the typed formula in place of the current one, under the same method. */
export async function adopt(formula: Formula, signal: AbortSignal): Promise<void> {
  const address = await addressOf(formula);
  const before = opened.peek()?.player;
  const keepsSchedule = before !== undefined && defaultSchedule(formula) === defaultSchedule(before.formula);
  const options = keepsSchedule ? before.options : { method: screen.peek().explore.run.method };
  const next = (): Screen => withFormula(screen.peek(), address, { ...FRESH_RUN, ...options });
  const loaded = await load(next(), signal, formula);
  if (signal.aborted) return;
  // Only the first change to a formula is a stop for the browser's Back button.
  if (before?.formula.source.draft === formula.source.draft) {
    show(next(), loaded);
    writeAddress();
  } else navigate(() => show(next(), loaded));
}
