import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { speed } from "../../state/stepping/speed";
import type { Steppable } from "../../state/stepping/steppable";
import { NumberField } from "../../ui/fields";
import { MOST_FILMED_STEPS, type StepRange, defaultRange } from "../export/video/plan";

interface Props {
  steppable: Steppable;
  busy: boolean;
  onFilm: (range: StepRange) => void;
}

export function VideoForm({ steppable, busy, onFilm }: Props): JSX.Element {
  const [range, setRange] = useState(() => defaultRange(steppable));
  const { length } = steppable.timeline;
  const field = (label: string, end: keyof StepRange): JSX.Element => (
    <NumberField
      label={label}
      value={range[end]}
      range={[0, length]}
      onChange={(step) => setRange((old) => ({ ...old, [end]: step }))}
    />
  );
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    onFilm(range);
  };
  return (
    <form class="exports video" aria-label="Video" onSubmit={onSubmit}>
      <div class="row">
        {field("From step", "from")}
        {field("to", "to")}
      </div>
      <button aria-disabled={busy}>Video for slides</button>
      <p class="note">
        It plays at the page’s speed, now {speed.value}, with each step’s sentence.
        {length > MOST_FILMED_STEPS && ` It takes up to ${MOST_FILMED_STEPS} steps.`}
      </p>
    </form>
  );
}
