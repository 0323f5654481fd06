import type { JSX } from "preact";
import { numeral } from "../../words/english";
import { modelText, type Namer } from "../../words/names";

const SHOWN_VALUES = 300;
/** More values than this may need scrolling, which a keyboard must be able to do. */
export const FEW_VALUES = 12;

export function Model({
  namer,
  model = new Int32Array(),
}: {
  namer: Namer;
  model: Int32Array | undefined;
}): JSX.Element {
  const more = model.length - SHOWN_VALUES;
  return (
    <span
      class="model"
      data-print="whole"
      translate={model.length === 0}
      role="group"
      aria-label="Model"
      tabIndex={model.length > FEW_VALUES ? 0 : undefined}
    >
      {model.length === 0 ? "there are no variables to set" : modelText(namer, model.subarray(0, SHOWN_VALUES))}
      {more > 0 && `, and ${numeral(more)} more, which are in the exported steps`}
    </span>
  );
}
