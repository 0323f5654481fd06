// Reads the editor's draft whenever typing pauses, and puts its formula on screen.
import { useEffect, useState } from "preact/hooks";
import { Formula, UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import type { Fault } from "../../engine/workers/reading";
import { showTyped, hasShownClauses, textOf, UNTITLED } from "../../state/address/editing";
import { openSource } from "../../state/address/opening";
import { opened } from "../../state/opened";
import type { Draft } from "../../state/storage/drafts";

const TYPING_PAUSE_MS = 180;

/** The result of reading a text. It holds every message about that text, so none outlives it. */
export interface Outcome {
  draft: Draft;
  formula?: Formula;
  error?: string;
  fault?: Fault | undefined;
}

async function isOnShow(formula: Formula, signal: AbortSignal): Promise<boolean> {
  const shown = opened.peek()?.player.formula;
  // An example's text gives its variables names, so the packed clauses differ.
  if (!shown || (shown.source.example === undefined && !hasShownClauses(formula))) return false;
  return (await textOf(shown.source, signal)) === formula.source.content;
}

/** Until the draft is changed, the example or puzzle that it was opened from stays on screen. */
async function read(draft: Draft, isChanged: boolean, signal: AbortSignal): Promise<Outcome | undefined> {
  const { id, text, title = UNTITLED, encoding } = draft;
  const source = { title, content: text, encoding, draft: id };
  try {
    const formula = await Formula.read(source, signal);
    if (isChanged || !(await isOnShow(formula, signal))) await showTyped(formula, signal);
    return { draft, formula };
  } catch (error) {
    const fault = error instanceof UnreadableFormula ? error.fault : undefined;
    if (!fault?.sudoku) return { draft, error: messageOf(error), fault };
    // A Sudoku opens on its board.
    if (!signal.aborted) void openSource(source);
    return undefined;
  }
}

export function useOutcome(draft: Draft, isChanged: boolean): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  const isBlank = draft.text.trim() === "";
  useEffect(() => {
    if (isBlank) {
      setOutcome(undefined);
      return;
    }
    const reading = new AbortController();
    const start = async (): Promise<void> => {
      const next = await read(draft, isChanged, reading.signal);
      if (!reading.signal.aborted) setOutcome(next);
    };
    const timer = setTimeout(() => void start(), isChanged ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      reading.abort();
    };
  }, [draft]);
  return isBlank ? undefined : outcome;
}
