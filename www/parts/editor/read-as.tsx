import { Fragment, type JSX } from "preact";
import type { Reading } from "../../engine/workers/reading";
import type { Slot } from "../../state/slot";
import { counted } from "../../words/english";

const more = (count: number): string => `… ${counted(count, "more", "more")}`;

const SEPARATOR_LENGTH = " ∧ ".length;
/** The variables get this share of the length that the formula gets. */
const VARIABLES_SHARE = 1 / 3;

/** The first texts that fit in about `length` characters, and at least one. */
function fitting(texts: string[], length: number): string[] {
  const fitted: string[] = [];
  let used = 0;
  for (const text of texts) {
    used += text.length + SEPARATOR_LENGTH;
    if (used > length && fitted.length > 0) break;
    fitted.push(text);
  }
  return fitted;
}

interface Props extends Pick<Reading, "readAs"> {
  briefLength: number;
  unfolded: Slot<boolean>;
}

/** The formula as the reader understood it, in one notation, and the variables that it found. */
export function ReadAs({ readAs, briefLength, unfolded }: Props): JSX.Element {
  const isOpen = unfolded.value;
  const brief = {
    parts: fitting(readAs.parts, briefLength),
    variables: fitting(readAs.variables, briefLength * VARIABLES_SHARE),
  };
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
