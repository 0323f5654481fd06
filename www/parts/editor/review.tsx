import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Slot } from "../../state/slot";
import { ReadAs } from "./read-as";
import "./review.css";

interface Props {
  formula: Formula;
  /** About how many characters of the formula show at first. With 0, only the notices do. */
  briefLength: number;
  /** Whether Show more has been pressed. */
  unfolded: Slot<boolean>;
  /** Takes the whole text, with a notice's fix applied. */
  onMend: (text: string) => void;
}

/** What the reader made of a text: the formula, and the notices that are no doubts, with their mends. */
export function Review({ formula, briefLength, unfolded, onMend }: Props): JSX.Element {
  const { summary, readAs, mends } = formula.reading;
  return (
    <div class="review">
      {briefLength > 0 && <ReadAs readAs={readAs} briefLength={briefLength} unfolded={unfolded} />}
      {summary.notices.some(({ doubt }) => !doubt) && (
        <ul class="remarks" aria-label="Notices" tabIndex={0}>
          {summary.notices.map(({ line, message, doubt }, index) => {
            const mend = mends[index];
            return (
              !doubt && (
                <li key={message}>
                  <b>Line {line}:</b> {message}{" "}
                  {mend && (
                    <button class="small" onClick={() => onMend(mend.text)}>
                      {mend.label}
                    </button>
                  )}
                </li>
              )
            );
          })}
        </ul>
      )}
    </div>
  );
}
