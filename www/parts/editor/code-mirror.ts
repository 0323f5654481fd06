import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Fault, Reading } from "../../engine/workers/reading";
import { EDITABLE_LENGTH, isEditable } from "../../state/address/editable";

const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--font-body)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "var(--code)",
    fontSize: "var(--font-dense)",
    lineHeight: "1.55",
    fontVariantLigatures: "none",
  },
  ".cm-content": { caretColor: "var(--ink) !important" },
  ".cm-placeholder": { color: "var(--muted)", fontStyle: "italic" },
  ".cm-gutters": { background: "var(--tint) !important", color: "var(--muted) !important", border: "0 !important" },
  ".cm-tooltip": { background: "var(--panel) !important", fontFamily: "var(--text)", fontSize: "var(--font-note)" },
  // The stock underline is an image, which cannot follow the theme.
  ".cm-lintRange": { backgroundImage: "none !important", textDecoration: "underline dotted var(--edge)" },
  ".cm-lintRange-warning": {
    backgroundColor: "var(--supposed-soft)",
    textDecoration: "underline wavy var(--supposed)",
  },
  ".cm-lintRange.skipped": { color: "var(--muted)", textDecoration: "line-through" },
  ".cm-lintRange-error": { backgroundColor: "var(--alarm-soft)", textDecoration: "underline wavy var(--alarm)" },
});

/**
 * Inserts typed text itself, to avoid two faults in Chromium:
 * - Typing over an underlined selection copies the underline as an inline style, which the CSP forbids.
 * - After a line break is inserted in a long text, as by dictation, CodeMirror misreads the change and joins two lines.
 */
function typeDirectly({ inputType, data, isComposing, cancelable }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !cancelable || isComposing || data === null) return false;
  if (view.state.selection.main.empty && !/[\n\r]/.test(data)) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** Refuses any change that would make the text grow past the limit. */
function lengthLimit(onRefuse: (inserted: string) => void): Extension {
  const isTooLong = (before: number, after: number): boolean => after > before && after > EDITABLE_LENGTH;
  // A paste is checked before CodeMirror splits it into lines, which is slow for a huge text.
  const paste = ({ clipboardData }: ClipboardEvent, { state }: EditorView): boolean => {
    const pasted = clipboardData?.getData("text/plain") ?? "";
    const { from, to } = state.selection.main;
    const lengthAfter = state.doc.length - (to - from) + pasted.length;
    if (!isTooLong(state.doc.length, lengthAfter) && isEditable(pasted)) return false;
    onRefuse(pasted);
    return true;
  };
  const filter = EditorState.transactionFilter.of((transaction) => {
    if (!isTooLong(transaction.startState.doc.length, transaction.newDoc.length)) return transaction;
    transaction.changes.iterChanges((_fromA, _toA, _fromB, _toB, inserted) => onRefuse(inserted.toString()));
    return [];
  });
  return [EditorView.domEventHandlers({ paste }), filter];
}

interface Listeners {
  onChange: (text: string) => void;
  /** Takes a text that was too long to be inserted. */
  onRefuse: (inserted: string) => void;
}

export function mountEditor(host: HTMLElement, text: string, { onChange, onRefuse }: Listeners): EditorView {
  // In a shadow root CodeMirror adopts a style sheet. In the document it would need inline styles, which the CSP forbids.
  const root = host.attachShadow({ mode: "open" });
  return new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      THEME,
      lengthLimit(onRefuse),
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("if rain then wet\nrain or snow\nnot wet\n\nOr paste DIMACS, LaTeX or a Sudoku."),
      EditorView.lineWrapping,
      EditorView.domEventHandlers({ beforeinput: typeDirectly }),
      EditorView.contentAttributes.of({ "aria-label": "Formula text", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}

/** Replaces only the part that differs, as one step for Undo. */
export function rewrite(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    selection: { anchor: text.length - tail },
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  });
}

function lineAt(view: EditorView, number: number): { from: number; to: number; text: string } {
  return view.state.doc.line(Math.min(Math.max(number, 1), view.state.doc.lines));
}

/** The reader counts columns in characters from 1, and CodeMirror counts UTF-16 units from 0. */
function offsetOf(text: string, column: number): number {
  let offset = 0;
  for (let passed = 1; passed < column; passed++) {
    const takesTwoUnits = (text.codePointAt(offset) ?? 0) > 0xffff;
    offset += takesTwoUnits ? 2 : 1;
  }
  return offset;
}

/** The word at the fault. */
export function rangeOf(view: EditorView, { line, column }: Fault): { from: number; to: number } {
  const { from, text } = lineAt(view, line);
  const start = Math.min(offsetOf(text, column), Math.max(0, text.length - 1));
  const word = /^(?:[\p{L}\p{N}_-]+|.)/u.exec(text.slice(start))?.[0] ?? "";
  return { from: from + start, to: from + start + word.length };
}

export function underline(view: EditorView, fault: Fault | undefined, reading: Reading | undefined): void {
  const marks = (reading?.summary.notices ?? []).map(({ line, message, doubt }): Diagnostic => {
    const { from, to } = lineAt(view, line);
    return { from, to, severity: doubt ? "warning" : "info", message };
  });
  for (const { line, column, length } of reading?.skipped ?? []) {
    const { from, to, text } = lineAt(view, line);
    const at = (place: number): number => Math.min(from + offsetOf(text, place), to);
    marks.push({
      from: at(column),
      to: at(column + length),
      severity: "hint",
      markClass: "skipped",
      message: "This was skipped.",
    });
  }
  if (fault) marks.push({ ...rangeOf(view, fault), severity: "error", message: fault.reason });
  view.dispatch(setDiagnostics(view.state, marks));
}
