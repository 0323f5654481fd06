import { useMemo } from "preact/hooks";
import type { Story } from "../../engine/workers/proofs";
import { type Slot, within } from "../../state/slot";
import { Slides } from "../../state/stepping/slides";

/** A story as something that steps. Its timeline marks where each case opens and closes. */
export function useSlides<State extends { step: number }>(story: Story, opening: string, state: Slot<State>): Slides {
  return useMemo(() => {
    const { frames, cases } = story;
    const stepsOf = (kind: string): number[] =>
      frames.flatMap(({ act }, index) => (act.kind === kind ? [index + 1] : []));
    const closings = cases.flatMap(({ to, emptied }) => (emptied === undefined ? [] : [to]));
    const script = {
      length: frames.length,
      sentence: (step: number) => frames[step - 1]?.sentence ?? opening,
      marks: { removals: closings, sweepEnds: stepsOf("merge"), choices: stepsOf("case") },
    };
    return new Slides(script, within<{ step: number }, "step">(state, "step"));
  }, [story, opening]);
}
