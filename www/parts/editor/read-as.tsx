import { Fragment, type JSX } from "preact";
import type { Review } from "../../engine/workers/reading";
import type { Slot } from "../../state/slot";
import { counted } from "../../words/english";

const more = (count: number): string => `… ${counted(count, "more", "more")}`;

/** The first texts that fit about `room` characters, and at least one. */
function fitting(texts: string[], room: number): string[] {
  let used = 0;
  return texts.filter((text, index) => (used += text.length + " ∧ ".length) <= room || index === 0);
}

interface Props extends Pick<Review, "readAs"> {
  room: number;
  unfolded: Slot<boolean>;
}

/** The formula as the reader understood it, in one notation, and the variables that it found. */
export function ReadAs({ readAs, room, unfolded }: Props): JSX.Element {
  const isOpen = unfolded.value;
  const brief = { parts: fitting(readAs.parts, room), variables: fitting(readAs.variables, room / 3) };
  const isCut = brief.parts.length < readAs.parts.length || brief.variables.length < readAs.variables.length;
  const { parts, variables } = isOpen ? readAs : brief;
  const moreParts = readAs.moreParts + readAs.parts.length - parts.length;
  const moreVariables = readAs.moreVariables + readAs.variables.length - variables.length;
  return (
    <div class="read-as" role="group" aria-label="Read as">
      <p class="head">
        <span class="eyebrow" aria-hidden="true">
          Read as
        </span>
        {isCut && (
          <button class="link" aria-expanded={isOpen} onClick={() => (unfolded.value = !isOpen)}>
            {isOpen ? "Show less" : "Show more"}
          </button>
        )}
      </p>
      <div class="reading" tabIndex={0}>
        <p class="parts">
          {parts.map((part, index) => (
            <Fragment key={index}>
              <span>
                {part}
                {index < parts.length + moreParts - 1 && <span class="rest">{"\u00a0"}∧</span>}
              </span>{" "}
            </Fragment>
          ))}
          {moreParts > 0 && <span class="rest">{more(moreParts)}</span>}
        </p>
        {variables.length > 0 && (
          <ul class="names" aria-label="Variables">
            {variables.map((name, index) => (
              <li key={index}>{name}</li>
            ))}
            {moreVariables > 0 && <li class="rest">{more(moreVariables)}</li>}
          </ul>
        )}
      </div>
    </div>
  );
}
