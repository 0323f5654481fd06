import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { example } from "../../engine/bundled";
import type { Formula } from "../../engine/formula";
import type { ValueOf } from "../../state/screen/fields";
import type { TWINS } from "../../state/screen/hole";
import { asking } from "../../state/screen/screen";
import type { Slot } from "../../state/slot";
import { TaskStatus, useTask } from "../../ui/task-status";
import { inSolver } from "../../engine/workers/pools";
import { type ShownRing, WalkView } from "./walk-view";

const ROOT = { vertex: 0, row: "TTT" };

function Heading({ formula, closing }: { formula: Formula; closing: string }): JSX.Element {
  const truth = formula.truth.value;
  const wrong = !asking.value && truth?.verdict === "affirmed" && truth.answer === "UNSAT";
  return (
    <div class="twin-heading">
      <h2>
        {formula.source.title}{" "}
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

interface Props {
  state: Slot<ValueOf<typeof TWINS>>;
  plain?: boolean;
}

/** The twisted ring beside the straight one, on the loop that the engine finds. A flip changes the first's last link. */
export function Twins({ state, plain }: Props): JSX.Element {
  const [twisted, straight] = useMemo(() => [example("twisted-ring"), example("straight-ring")], []);
  const { flipped } = state.value;
  const witness = useTask(async (signal) => {
    const explanation = await inSolver(async (solver) => await solver.explain(twisted.packed, ROOT), signal);
    for (const formula of [twisted, straight]) formula.truth.want();
    if (explanation.kind !== "loop") throw new Error("No loop was found.");
    return explanation.cycle;
  }, []);
  if (!witness.value) {
    return (
      <div class="after-a-moment">
        <TaskStatus task={witness} doing="Looking for the loop" />
      </div>
    );
  }
  const shown = (formula: Formula): ShownRing => ({
    formula,
    heading: <Heading formula={formula} closing={formula === twisted ? "x₃ ≠ x₁" : "x₃ = x₁"} />,
  });
  return (
    <WalkView
      rings={[shown(flipped ? straight : twisted), shown(straight)]}
      cycle={witness.value}
      root={ROOT}
      state={state}
      plain={plain}
    >
      {!plain && (
        <button aria-pressed={flipped} onClick={() => (state.value = { ...state.peek(), flipped: !flipped })}>
          Flip the twist
        </button>
      )}
    </WalkView>
  );
}
