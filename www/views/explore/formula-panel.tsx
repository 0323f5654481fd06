import type { ComponentChildren, JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { edit, editDraft } from "../../state/address/editing";
import { editing } from "../../state/opened";
import { explore } from "../../state/screen/screen";
import { newDraftId } from "../../state/storage/drafts";
import { lazy } from "../../ui/lazy";
import { counted } from "../../words/english";

const Editor = lazy(async () => (await import(/* webpackChunkName: "editor" */ "../../parts/editor/editor")).Editor);
const Review = lazy(async () => (await import(/* webpackChunkName: "review" */ "../../parts/editor/review")).Review);

/** Characters of "Read as" above the clauses, which need most of the room. */
const BRIEF_READ_AS_LENGTH = 70;

/** The formula: what the run makes of it or, while it is being edited, its text. */
export function FormulaPanel({ formula, children }: { formula: Formula; children: ComponentChildren }): JSX.Element {
  const { source, summary } = formula;
  const draft = editing.value;
  if (draft) {
    return (
      <section class="formula" data-print="whole" aria-label="Formula">
        <h1 class="unseen">{source.title}</h1>
        <Editor key={draft} draft={draft} />
      </section>
    );
  }
  // Its writer has seen in the editor how it was read, and the list below has its statements.
  const isListedAsTyped =
    source.draft !== undefined && summary.clauses > 0 && formula.instance.statement(0) !== undefined;
  const size = [
    counted(summary.clauses, "clause"),
    counted(summary.variables, "variable"),
    counted(summary.vertices, "vertex", "vertices"),
    counted(summary.edges, "edge"),
  ];
  return (
    <section class="formula" data-print="whole" aria-label="Formula">
      <div class="title">
        <h1>{source.title}</h1>
        <button class="small" onClick={() => void edit(source)}>
          Edit
        </button>
      </div>
      <p class="note">
        {size.map((part) => part.replace(" ", "\u00a0")).join(", ")}
        {summary.helpers > 0 && `, and ${counted(summary.helpers, "helper variable")} (y)`}
      </p>
      {!source.example && !source.puzzle && (
        <Review
          formula={formula}
          briefLength={isListedAsTyped ? 0 : BRIEF_READ_AS_LENGTH}
          unfolded={explore.more}
          onMend={(text) => editDraft({ id: newDraftId(), text, encoding: "direct" })}
        />
      )}
      {children}
    </section>
  );
}
