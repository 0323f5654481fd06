import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { speed } from "../../state/stepping/speed";
import type { Steppable } from "../../state/stepping/steppable";
import { NumberField } from "../../ui/fields";
import { MOST_FILMED_STEPS, type Stretch, usualStretch } from "../export/video/plan";

interface Props {
  of: Steppable;
  busy: boolean;
  onFilm: (stretch: Stretch) => void;
}

export function VideoForm({ of, busy, onFilm }: Props): JSX.Element {
  const [stretch, setStretch] = useState(() => usualStretch(of));
  const { length } = of.timeline;
  const field = (label: string, end: keyof Stretch): JSX.Element => (
    <NumberField
      label={label}
      value={stretch[end]}
      range={[0, length]}
      onChange={(step) => setStretch((old) => ({ ...old, [end]: step }))}
    />
  );
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    onFilm(stretch);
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
