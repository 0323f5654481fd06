import type { ComponentChildren, JSX } from "preact";
import { asking } from "../../state/screen/screen";

/** A question for the class, in place of a page that would give its answer away. */
export function HeldBack({ question, children }: { question: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <h1>{question}</h1>
      <p class="lead">{children}</p>
      <div class="row">
        <button class="primary" onClick={() => (asking.value = false)}>
          Show the answer
        </button>
      </div>
    </>
  );
}
