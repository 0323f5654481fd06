import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { asking } from "../../state/screen/screen";
import { seek } from "../../state/stepping/playback";
import type { Steppable } from "../../state/stepping/steppable";
import { numeral } from "../../words/english";

/** From where to where each kind of mark reaches, as shares of the height. The line is at one half. */
const REACH = {
  removals: { top: 0.08, bottom: 0.5 },
  choices: { top: 0.5, bottom: 0.8 },
  sweepEnds: { top: 0.5, bottom: 0.95 },
};

/** A scrubber over the steps that have been worked out, with removals, sweeps and choices marked. */
export function Timeline({ of }: { of: Steppable }): JSX.Element {
  const { position, timeline } = of;
  // Where the removals fall, and how many steps there are, would answer the class's question.
  const marks = asking.value ? undefined : timeline.marks;
  const complete = timeline.complete;
  const length = Math.max(timeline.length, position, 1);
  const drawnMarks = useMemo(() => {
    if (!marks) return undefined;
    const lines = (kind: keyof typeof REACH): string =>
      marks[kind].map((step) => `M${step / length} ${REACH[kind].top}V${REACH[kind].bottom}`).join("");
    return (
      <svg class="marks" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <path class="sweep-ends" d={lines("sweepEnds")} />
        <path class="choices" d={lines("choices")} />
        <path class="removals" d={lines("removals")} />
      </svg>
    );
  }, [marks, length]);
  const isKnown = !asking.value && (complete || timeline.length > position);
  const total = isKnown ? ` of ${numeral(Math.max(timeline.length, position))}${complete ? "" : "+"}` : "";
  return (
    <div class="timeline">
      <div class="track" title={marks && timeline.legend}>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="ahead" d="M0 .5H1" />
          {/* WebKit draws a path of no length as a blob over the whole transport. */}
          {position > 0 && <path class="behind" d={`M0 .5H${position / length}`} />}
        </svg>
        {drawnMarks}
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`Step ${numeral(position)}${total}`}
          min={0}
          max={length}
          value={position}
          onInput={(event) => seek(of, event.currentTarget.valueAsNumber)}
        />
      </div>
      <span class="position" data-position={position}>
        <b>{numeral(position)}</b>
        {total}
      </span>
    </div>
  );
}
