// What every method's verdict has.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Answer } from "../../engine/stepper";
import { answerGiven, questionOf, truthHooks } from "../../words/question";

export function Question({ formula }: { formula: Formula }): JSX.Element {
  return <h2 class={formula.summary.conclusion ? "asked" : "eyebrow"}>{questionOf(formula)}</h2>;
}

export function Truth({ formula, truth }: { formula: Formula; truth: Answer | undefined }): JSX.Element {
  return (
    <div>
      <dt>The truth</dt>
      {truth ? (
        <dd {...truthHooks(formula, truth)}>{answerGiven(formula, truth === "SAT")}</dd>
      ) : (
        <dd class="unknown">Unknown</dd>
      )}
    </div>
  );
}
