import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Player } from "../../state/stepping/player";
import { numeral } from "../../words/english";

const SLOTS = 160;

/** A scrubber over the steps that have been worked out, with removals, sweeps and choices marked. */
export function Timeline({ player }: { player: Player }): JSX.Element {
  const { run } = player;
  const { position } = player.frame.value;
  const version = player.timelineVersion.value;
  // The marks are redrawn when a stretch has been worked out, and not for each slice of it.
  const drawn = useMemo(
    () => ({ ...run.marks(SLOTS), length: run.length, complete: run.complete }),
    [player, version, run.complete],
  );
  const length = Math.max(drawn.length, position, 1);
  const complete = drawn.complete && run.status !== "waiting";
  const marks = useMemo(() => {
    const lines = (steps: number[], top: number, bottom: number): string =>
      steps.map((step) => `M${step / length} ${top}V${bottom}`).join("");
    return (
      <svg class="marks" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <path class="sweep-ends" d={lines(drawn.sweepEnds, 0.5, 0.95)} />
        <path class="choices" d={lines(drawn.choices, 0.5, 0.8)} />
        <path class="removals" d={lines(drawn.removals, 0.08, 0.5)} />
      </svg>
    );
  }, [drawn, length]);
  const total =
    complete || drawn.length > position ? ` of ${numeral(Math.max(drawn.length, position))}${complete ? "" : "+"}` : "";
  return (
    <div class="timeline">
      <div class="track" title="Above the line: removals. Below: ends of sweeps, and choices.">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="ahead" d="M0 .5H1" />
          <path class="behind" d={`M0 .5H${position / length}`} />
        </svg>
        {marks}
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`Step ${numeral(position)}${total}`}
          min={0}
          max={length}
          value={position}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
      </div>
      <span class="position" data-position={position}>
        <b>{numeral(position)}</b>
        {total}
      </span>
    </div>
  );
}
