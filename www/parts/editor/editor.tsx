import type { EditorView } from "@codemirror/view";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Fault } from "../../engine/workers/reading";
import { editing, refused } from "../../state/opened";
import { type Draft, drafts } from "../../state/storage/drafts";
import { mountEditor, rangeOf, rewrite, underline } from "./code-mirror";
import { Doubts, keptAsRead, Mends } from "./doubts";
import { useDraft } from "./use-draft";
import "./editor.css";
import { Review } from "./review";
import { TooLong } from "./too-long";
import { Unstored } from "./unstored";
import { useOutcome } from "./use-outcome";

const BRIEF_READ_AS_LENGTH = 200;
const LONGEST_TITLE = 80;

function Hint(): JSX.Element {
  const keys = (...signs: string[]): JSX.Element[] => signs.map((sign) => <code key={sign}>{sign}</code>);
  return (
    <p class="note hint">
      <span>Use {keys("not", "and", "or", "xor", "if a then b", "<->")}</span>
      <span>{keys("exactly one of a, b", "at most 2 of …")}</span>
      <span>
        A line each: {keys("a # its caption")} Last: {keys("|= a")}
      </span>
    </p>
  );
}

/** The formula's title and text. The graph follows them whenever the text can be read. */
export function Editor({ draft: opening }: { draft: Draft }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [initial] = useState(() => drafts.find(opening.id) ?? opening);
  const titleField = useRef<HTMLInputElement>(null);
  const { draft, change } = useDraft(initial, ({ text, title = "" }) => {
    if (view.current) rewrite(view.current, text);
    if (titleField.current) titleField.current.value = title;
  });
  const [tooLong, setTooLong] = useState<string>();
  const unfolded = useSignal(false);
  const outcome = useOutcome(draft.value, draft.value !== initial);
  const { formula, error, fault } = outcome ?? {};
  const [isLeaving, setLeaving] = useState(false);

  useLayoutEffect(() => {
    if (!host.current) return;
    const editor = mountEditor(host.current, initial.text, {
      onChange(text) {
        setTooLong(undefined);
        if (text !== draft.peek().text) change({ text, encoding: "direct" });
      },
      onRefuse: setTooLong,
    });
    view.current = editor;
    editor.focus();
    // On a narrow screen the editor opens at the top of the page, far from its button.
    scrollTo(0, 0);
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    if (view.current) underline(view.current, fault, formula?.reading);
  }, [outcome]);

  const hasNoFormula = error !== undefined || draft.value.text.trim() === "";
  useLayoutEffect(() => {
    refused.value = hasNoFormula;
    return () => {
      refused.value = false;
    };
  }, [hasNoFormula]);

  const goToFault = (place: Fault): void => {
    if (!view.current) return;
    view.current.dispatch({ selection: { anchor: rangeOf(view.current, place).from }, scrollIntoView: true });
    view.current.focus();
  };
  // Done waits until the last key has been read, and stays with a text that has an error.
  useLayoutEffect(() => {
    const isBlank = draft.value.text.trim() === "";
    if (!isLeaving || (!isBlank && outcome?.draft !== draft.value)) return;
    setLeaving(false);
    if (error === undefined) editing.value = undefined;
    else if (fault) goToFault(fault);
  }, [isLeaving, outcome]);

  const mend = (text: string): void => {
    // A mend of an older text would undo what has been typed since.
    if (!view.current || outcome?.draft.text !== draft.peek().text) return;
    rewrite(view.current, text);
    view.current.focus();
  };
  return (
    <div class="editor">
      <div class="title">
        <input
          ref={titleField}
          type="text"
          aria-label="Title"
          placeholder="Title (optional)"
          maxLength={LONGEST_TITLE}
          defaultValue={initial.title ?? ""}
          onInput={({ currentTarget }) => change({ title: currentTarget.value.trim() || undefined })}
        />
        <button class="small" onClick={() => setLeaving(true)}>
          Done
        </button>
      </div>
      <Hint />
      <div ref={host} class="text" />
      <div class="outcome" role="status">
        {tooLong !== undefined && <TooLong text={tooLong} />}
        {error && (
          <div class="fault">
            {error}
            {fault && (
              <div class="actions">
                <Mends mend={fault.mend} onMend={mend} />
                <button class="small" onClick={() => goToFault(fault)}>
                  Go there
                </button>
              </div>
            )}
          </div>
        )}
        {error && <p class="note">The graph shows the last formula that could be read.</p>}
        {formula && (
          <Doubts
            doubts={formula.doubts}
            onMend={mend}
            onKeep={(doubt) => mend(keptAsRead(draft.peek().text, doubt))}
          />
        )}
        {!drafts.isStored(initial.id) && <Unstored draft={draft.value} />}
      </div>
      {formula && <Review formula={formula} briefLength={BRIEF_READ_AS_LENGTH} unfolded={unfolded} onMend={mend} />}
    </div>
  );
}
