import type { ComponentChildren, JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { edit } from "../../state/address/editing";
import { editing } from "../../state/opened";
import { lazy } from "../../ui/lazy";
import { counted } from "../../words/english";

const Editor = lazy(async () => (await import(/* webpackChunkName: "editor" */ "../../parts/editor/editor")).Editor);

/** The formula: what the run makes of it or, while it is being edited, its text. */
export function FormulaPanel({ formula, children }: { formula: Formula; children: ComponentChildren }): JSX.Element {
  const { source, summary } = formula;
  const draft = editing.value;
  const size = [
    counted(summary.clauses, "clause"),
    counted(summary.variables, "variable"),
    counted(summary.vertices, "vertex", "vertices"),
    counted(summary.edges, "edge"),
  ];
  return (
    <section class="formula" aria-label="Formula">
      <div class="title">
        <h1>{source.title}</h1>
        <button class="small" onClick={() => (draft ? (editing.value = undefined) : void edit(source))}>
          {draft ? "Done" : "Edit"}
        </button>
      </div>
      <p class="note">
        {size.map((part) => part.replace(" ", "\u00a0")).join(", ")}
        {summary.helpers > 0 && `. Helpers (y) add ${counted(summary.helpers, "variable")}.`}
      </p>
      {summary.notices.length > 0 && (
        <ul class="notices" aria-label="Notices" tabIndex={0}>
          {summary.notices.map(({ line, message }) => (
            <li key={message}>
              <b>Line {line}:</b> {message}
            </li>
          ))}
        </ul>
      )}
      {draft ? <Editor key={draft} draft={draft} /> : children}
    </section>
  );
}
