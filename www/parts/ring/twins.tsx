import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { rowInForm, type TwinRings } from "../../engine/twin-rings";
import { useHeldAnswer } from "../../state/clicker";
import { asking } from "../../state/screen/screen";
import type { TwinsState } from "../../state/screen/twins";
import type { Slot } from "../../state/slot";
import { CheckField } from "../../ui/fields";
import { type ShownRing, WalkView } from "./walk-view";

const PADDING = "The third variable only switches its rule on. A fourth vertex, not drawn, keeps it true.";

function Heading({ formula, name, closing }: { formula: Formula; name: string; closing: string }): JSX.Element {
  useEffect(() => void formula.truth.startOnce(), [formula]);
  const truth = formula.truth.value;
  const wrong = !asking.value && truth?.verdict === "affirmed" && truth.answer === "UNSAT";
  return (
    <div class="twin-heading">
      <h2>
        {name}{" "}
        <span>
          x₁ = x₂, x₂ = x₃,{" "}
          <b key={closing} class={wrong ? "closing alarm" : "closing"}>
            {closing}
          </b>
        </span>
      </h2>
      <p class="note">
        {truth && (
          <>
            Part A says <b>{truth.verdict === "affirmed" ? "yes" : "no"}</b>.
            {!asking.value && (
              <>
                {" "}
                The truth is <b class={wrong ? "alarm" : undefined}>{truth.answer === "SAT" ? "yes" : "no"}</b>.
              </>
            )}
          </>
        )}
      </p>
    </div>
  );
}

/** The same walk in the other form. */
function inOtherForm(twins: TwinsState): TwinsState {
  const { from } = twins;
  const padded = !twins.padded;
  return { ...twins, padded, from: from && { ...from, row: rowInForm(from.row, padded) } };
}

interface Props {
  rings: TwinRings;
  state: Slot<TwinsState>;
  plain?: boolean;
  conclusion?: ComponentChildren;
}

/** The twisted ring beside the straight one, on the loop that the engine finds. A flip changes the first's last link. */
export function Twins({ rings, state, plain, conclusion }: Props): JSX.Element {
  useHeldAnswer();
  const { flipped, padded } = state.value;
  const { twisted, straight, loop } = padded ? rings.padded : rings.bare;
  const shown = (formula: Formula, name = formula.source.title): ShownRing => ({
    formula,
    name,
    heading: <Heading formula={formula} name={name} closing={formula === twisted ? "x₃ ≠ x₁" : "x₃ = x₁"} />,
  });
  const first = flipped ? shown(straight, "Untwisted ring") : shown(twisted);
  const form = (!plain || padded) && (
    <p class="twin-form note">
      <CheckField
        label="Three variables per rule, as in the paper"
        checked={padded}
        onChange={() => (state.value = inOtherForm(state.peek()))}
      />{" "}
      {padded && <span>{PADDING}</span>}
    </p>
  );
  return (
    <WalkView
      rings={[first, shown(straight)]}
      {...loop}
      state={state}
      plain={plain}
      below={form}
      conclusion={
        !flipped &&
        !asking.value &&
        conclusion && (
          <>
            {conclusion}
            {padded && form}
          </>
        )
      }
    >
      {!plain && (
        <button aria-pressed={flipped} onClick={() => (state.value = { ...state.peek(), flipped: !flipped })}>
          Flip the twist
        </button>
      )}
    </WalkView>
  );
}
