import { useMemo } from "preact/hooks";
import type { Story } from "../../engine/workers/proofs";
import { type Slot, within } from "../../state/slot";
import { Slides } from "../../state/stepping/slides";

/** The marks of more cases than this would fill the timeline. */
const MARKED_CASES = 80;

/** A story as something that steps. Its timeline marks where each case opens and closes. */
export function useSlides<State extends { step: number }>(story: Story, opening: string, state: Slot<State>): Slides {
  return useMemo(() => {
    const { frames, cases } = story;
    const marked = cases.length <= MARKED_CASES ? cases : [];
    const openings = marked.flatMap(({ origin, from, to }) => (origin && from < to ? [from + 1] : []));
    const closings = marked.flatMap(({ to, emptied }) => (emptied === undefined ? [] : [to]));
    const script = {
      length: frames.length,
      sentence: (step: number) => frames[step - 1]?.sentence ?? opening,
      marks: { removals: closings, sweepEnds: [], choices: openings },
      legend: "Above the line: a vertex becomes empty. Below: a case opens.",
    };
    return new Slides(script, within<{ step: number }, "step">(state, "step"));
  }, [story, opening]);
}
