import type { EditorView } from "@codemirror/view";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Formula, UnreadableFormula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { adopt } from "../../state/address/editing";
import { opened } from "../../state/opened";
import { type Draft, findDraft, keepDraft } from "../../state/storage/drafts";
import type { Fault, Reading } from "../../engine/workers/reading";
import { mountEditor, rangeOf, rewrite, underline } from "./code-mirror";
import { Review } from "./review";
import "./editor.css";

const TYPING_PAUSE_MS = 180;
const READ_AS_ROOM = 200;

/** What came of reading a text. All that is said about the text is here, so it goes when the text does. */
interface Outcome {
  content: string;
  reading?: Reading;
  trouble?: string;
  fault?: Fault | undefined;
}

/** A mend may leave the clauses as they were, and change only what there is to say about them. */
function isOnShow({ packed, summary }: Formula): boolean {
  const shown = opened.peek()?.player.formula;
  return (
    shown?.packed.length === packed.length &&
    shown.packed.every((byte, index) => byte === packed[index]) &&
    JSON.stringify(shown.summary.notices) === JSON.stringify(summary.notices)
  );
}

/** An example may call its numbered variables otherwise than x. Until it is changed, "Read as" follows the graph. */
function lettered(reading: Reading): Reading {
  const shown = opened.peek()?.player.formula;
  if (shown?.source.example === undefined || shown.instance.nameOf(1) !== undefined || !reading.review) return reading;
  const respelled = (texts: string[]): string[] => texts.map((text) => text.replaceAll("x", shown.name(1).charAt(0)));
  const { readAs, mends } = reading.review;
  const { parts, variables } = readAs;
  return {
    ...reading,
    review: { mends, readAs: { ...readAs, parts: respelled(parts), variables: respelled(variables) } },
  };
}

/** The formula's text. The graph follows it whenever it can be read. */
export function Editor({ draft }: { draft: Draft }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [{ text: first, encoding: firstEncoding }] = useState(() => findDraft(draft.id) ?? draft);
  const [typed, setTyped] = useState<string>();
  const [kept, setKept] = useState(true);
  const [outcome, setOutcome] = useState<Outcome>();
  const unfolded = useSignal(false);

  useLayoutEffect(() => {
    if (!host.current) return;
    const editor = (view.current = mountEditor(host.current, first, (text) => {
      setKept(keepDraft({ id: draft.id, text, encoding: "direct" }));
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
        const encoding = typed === undefined ? firstEncoding : "direct";
        const formula = await Formula.read(
          { title: "Your formula", content, encoding, draft: draft.id },
          reading.signal,
        );
        if (typed !== undefined || !isOnShow(formula)) await adopt(formula, reading.signal);
        if (reading.signal.aborted) return;
        setOutcome({ content, reading: lettered(formula.reading) });
        if (view.current) underline(view.current, undefined, formula.summary.notices);
      } catch (error) {
        if (reading.signal.aborted) return;
        const fault = error instanceof UnreadableFormula ? error.fault : undefined;
        setOutcome({ content, trouble: messageOf(error), fault });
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
  const mend = (text: string): void => {
    // A mend of an older text would undo what has been typed since.
    if (!view.current || outcome?.content !== (typed ?? first)) return;
    rewrite(view.current, text);
    view.current.focus();
  };
  const isBlank = (typed ?? first).trim() === "";
  const { reading, trouble, fault }: Partial<Outcome> = (!isBlank && outcome) || {};
  const remedy = fault?.mend;
  return (
    <div class="editor">
      <div ref={host} class="text" />
      <div class="outcome" role="status">
        {trouble && (
          <div class="fault">
            {trouble}
            {fault && (
              <div class="actions">
                {remedy && (
                  <button class="small" onClick={() => mend(remedy.text)}>
                    {remedy.label}
                  </button>
                )}
                <button class="small" onClick={() => goToFault(fault)}>
                  Go there
                </button>
              </div>
            )}
          </div>
        )}
        {!reading && (
          <p class="note">
            {trouble
              ? "The graph shows the last formula that could be read."
              : "Write DIMACS, sets of clauses, or ¬ ∧ ∨ as symbols, ASCII, words or LaTeX."}
          </p>
        )}
        {!kept && (
          <p class="note">
            <b>This browser will not store the draft, so copy it before you leave.</b>
          </p>
        )}
      </div>
      {reading && <Review reading={reading} room={READ_AS_ROOM} unfolded={unfolded} onMend={mend} />}
    </div>
  );
}
