import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { rowInForm, type TwinRings, twinRings } from "../../../engine/twin-rings";
import { Twins } from "../../../parts/ring/twins";
import { learn } from "../../../state/screen/screen";
import type { TwinsState } from "../../../state/screen/twins";
import type { Slot } from "../../../state/slot";
import { lapLines } from "../asking/evidence";
import { picking } from "../asking/picks";
import { Reply } from "../asking/reply";
import { withLoaded } from "../live";

const ROW = /^[TF]{2,3}$/;
const PADDED_ROW = /^[TF]{3}$/;

function paddedToFit(twins: TwinsState, answer: string[]): TwinsState {
  return answer.some((word) => PADDED_ROW.test(word)) ? { ...twins, padded: true } : twins;
}

/** Keeps the rings and the answer in the same form, with two variables in a row or three. Each follows the other. */
const twins: Slot<TwinsState> = {
  get value() {
    return paddedToFit(learn.twins.value, learn.answer.value);
  },
  set value(next) {
    batch(() => {
      if (next.padded !== this.peek().padded)
        learn.answer.value = learn.answer.peek().map((word) => (ROW.test(word) ? rowInForm(word, next.padded) : word));
      learn.twins.value = next;
    });
  },
  peek: () => paddedToFit(learn.twins.peek(), learn.answer.peek()),
};

function Lap({ loaded: rings }: { loaded: TwinRings }): JSX.Element {
  const { twisted, loop } = twins.value.padded ? rings.padded : rings.bare;
  const quiz = picking(
    useMemo(() => lapLines(twisted, loop.cycle, loop.root), [twisted]),
    "Step and Back follow the walk. A model must return to the same row. Part A never looks that far: its counts are the same in both rings.",
  );
  return (
    <>
      <div class="exhibit">
        <Twins rings={rings} state={twins} plain={!quiz.mark?.right} />
      </div>
      <Reply {...quiz} />
    </>
  );
}

export const TheWalk = withLoaded("Looking for the loop", (_, signal) => twinRings(signal), Lap);
