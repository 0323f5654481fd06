import type { ComponentChildren, JSX } from "preact";
import { aboutExample } from "../../engine/examples";
import type { Formula } from "../../engine/formula";
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import { sayingsOf } from "../../engine/sayings";
import { edit, editDraft } from "../../state/address/editing";
import { editing } from "../../state/opened";
import { explore } from "../../state/screen/screen";
import { newId } from "../../state/storage/shelf";
import { lazy } from "../../ui/lazy";
import { counted } from "../../words/english";

const Editor = lazy(async () => (await import(/* webpackChunkName: "editor" */ "../../parts/editor/editor")).Editor);
const Review = lazy(async () => (await import(/* webpackChunkName: "review" */ "../../parts/editor/review")).Review);

/** Characters of "Read as" above the clauses, which need most of the room. */
const BRIEF_READ_AS_LENGTH = 70;

/** Whether a list of the statements would only repeat the graph's labels, with nothing to say about the reading. */
export function isListRedundant(formula: Formula): boolean {
  const { vertices, clauses, notices } = formula.summary;
  if (vertices === 0 || vertices > VERTICES_UP_TO.fullLabels || notices.length > 0) return false;
  const sayings = Array.from(
    { length: vertices },
    (_, vertex) => formula.statementOf(vertex) && sayingsOf(formula, vertex)[0],
  );
  return sayings.reduce((sum, saying) => sum + (saying ? saying.last - saying.first + 1 : -Infinity), 0) === clauses;
}

interface Props {
  formula: Formula;
  /** Whether the list is folded away, for a formula whose list can be. */
  isFolded?: boolean | undefined;
  children: ComponentChildren;
}

/** The formula: what the run makes of it or, while it is being edited, its text. */
export function FormulaPanel({ formula, isFolded, children }: Props): JSX.Element {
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
  const isListedAsTyped = source.draft !== undefined && formula.hasOwnWords;
  const means = aboutExample(source.example)?.means;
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
        {isFolded !== undefined && (
          <button class="small" aria-expanded={!isFolded} onClick={() => (explore.list.value = isFolded)}>
            List
          </button>
        )}
      </div>
      {means && <p class="note means">{means}</p>}
      <p class="note">
        {size.map((part) => part.replace(" ", "\u00a0")).join(", ")}
        {summary.helpers > 0 && `, and ${counted(summary.helpers, "helper variable")}`}
      </p>
      {!source.example && !source.puzzle && (
        <Review
          formula={formula}
          briefLength={isListedAsTyped ? 0 : BRIEF_READ_AS_LENGTH}
          unfolded={explore.more}
          onMend={(text) => editDraft({ id: newId(), text, encoding: "direct" })}
        />
      )}
      {children}
    </section>
  );
}
