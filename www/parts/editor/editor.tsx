import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Formula, UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { adopt } from "../../state/address/editing";
import { opened } from "../../state/opened";
import { type Draft, findDraft, keepDraft } from "../../state/storage/drafts";
import type { Fault } from "../../engine/workers/reading";
import { mountEditor, rangeOf, underline } from "./code-mirror";
import "./editor.css";

const TYPING_PAUSE_MS = 180;

function isOnShow(formula: Formula): boolean {
  const shown = opened.peek()?.player.formula.packed;
  return shown?.length === formula.packed.length && shown.every((byte, index) => byte === formula.packed[index]);
}

/** The formula's text. The graph follows it whenever it can be read. */
export function Editor({ draft }: { draft: Draft }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [first] = useState(() => (findDraft(draft.id) ?? draft).text);
  const [typed, setTyped] = useState<string>();
  const [kept, setKept] = useState(true);
  const [trouble, setTrouble] = useState<{ message: string; fault?: Fault | undefined }>();

  useLayoutEffect(() => {
    if (!host.current) return;
    const editor = (view.current = mountEditor(host.current, first, (text) => {
      setKept(keepDraft({ id: draft.id, text }));
      setTyped(text);
    }));
    editor.focus();
    // On a narrow screen the editor opens at the top of the page, far from its button.
    scrollTo(0, 0);
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const reading = new AbortController();
    const read = async (content: string): Promise<void> => {
      try {
        const formula = await Formula.read({ title: "Your formula", content, draft: draft.id }, reading.signal);
        if (typed !== undefined || !isOnShow(formula)) await adopt(formula, reading.signal);
        if (reading.signal.aborted) return;
        setTrouble(undefined);
        if (view.current) underline(view.current, undefined, formula.summary.notices);
      } catch (error) {
        if (reading.signal.aborted) return;
        const fault = error instanceof UnreadableFormula ? error.fault : undefined;
        setTrouble({ message: messageOf(error), fault });
        if (view.current) underline(view.current, fault, []);
      }
    };
    const isBlankPage = typed === undefined && first === "";
    const timer = isBlankPage
      ? undefined
      : setTimeout(() => void read(typed ?? first), typed === undefined ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      reading.abort();
    };
  }, [typed]);

  const goToFault = (fault: Fault): void => {
    if (!view.current) return;
    view.current.dispatch({ selection: { anchor: rangeOf(view.current, fault).from }, scrollIntoView: true });
    view.current.focus();
  };
  const fault = trouble?.fault;
  return (
    <div class="editor">
      <div ref={host} class="text" />
      <p class="note" role="status">
        {trouble ? (
          <span class="alarm">{trouble.message} </span>
        ) : (
          "DIMACS, or ¬ ∧ ∨ as symbols, ASCII, words or LaTeX."
        )}
        {fault && (
          <button class="link" onClick={() => goToFault(fault)}>
            Go there
          </button>
        )}
        {trouble && " The graph shows the last formula that could be read."}
        {!kept && <b> This browser will not store the draft, so copy it before you leave.</b>}
      </p>
    </div>
  );
}
