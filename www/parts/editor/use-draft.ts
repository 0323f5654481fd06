// The editor's draft: stored at each change, and kept up with what another tab types into it.
import { type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { type Draft, drafts } from "../../state/storage/drafts";
import { isSame } from "../../state/storage/merge";

/** Storing a longer text takes several frames, so it gets a task of its own. */
const STORED_AT_ONCE_BELOW = 500_000;

interface Editing {
  draft: ReadonlySignal<Draft>;
  change: (fields: Partial<Draft>) => void;
}

export function useDraft(initial: Draft, onChangeElsewhere: (draft: Draft) => void): Editing {
  const draft = useSignal(initial);
  /** The draft as it was before the changes that are still to be stored. */
  const seen = useRef(initial);

  const store = (): void => {
    const before = seen.current;
    seen.current = draft.peek();
    if (before !== seen.current) drafts.keep(seen.current, before);
  };
  const change = (fields: Partial<Draft>): void => {
    draft.value = { ...draft.peek(), ...fields };
    if (draft.peek().text.length < STORED_AT_ONCE_BELOW) store();
    else setTimeout(store);
  };
  useSignalEffect(() => {
    const kept = drafts.find(initial.id);
    if (!kept || draft.peek() !== seen.current || isSame(kept, seen.current)) return;
    seen.current = kept;
    draft.value = kept;
    onChangeElsewhere(kept);
  });
  return { draft, change };
}
