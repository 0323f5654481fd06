import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { FEW_VALUES } from "../../parts/notation/model";
import { explore } from "../../state/screen/screen";
import { numeral } from "../../words/english";
import "./model-offer.css";

/** For each of the two values. */
const SHOWN_NAMES = 300;

function Names({ formula, model, value }: { formula: Formula; model: Int32Array; value: boolean }): JSX.Element {
  const names: string[] = [];
  let more = 0;
  for (const literal of model) {
    const isTrue = literal > 0;
    if (isTrue !== value) continue;
    if (names.length < SHOWN_NAMES) names.push(formula.name(Math.abs(literal)));
    else more++;
  }
  return (
    <p>
      <b>{value ? "True" : "False"}:</b> {names.join(", ") || "none"}
      {more > 0 && `, and ${numeral(more)} more`}
    </p>
  );
}

/** One press from a yes to the exact solver's model, which the engine has checked against every clause. */
export function ModelOffer({ formula }: { formula: Formula }): JSX.Element | null {
  const model = formula.truth.value?.model;
  if (!model) return null;
  const isShown = explore.model.value;
  return (
    <div class="model-offer">
      <button class="small" aria-expanded={isShown} onClick={() => (explore.model.value = !isShown)}>
        {isShown ? "Hide the model" : "Show a model"}
      </button>
      {isShown && (
        <div
          class="model"
          data-print="whole"
          role="group"
          aria-label="A model"
          tabIndex={model.length > FEW_VALUES ? 0 : undefined}
        >
          <Names formula={formula} model={model} value={true} />
          <Names formula={formula} model={model} value={false} />
        </div>
      )}
    </div>
  );
}
