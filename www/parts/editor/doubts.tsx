import type { JSX } from "preact";
import type { Doubt } from "../../engine/workers/reading";
import type { Mend } from "../../engine/stepper";
import "./doubts.css";

interface MendsProps {
  mend: Mend | undefined;
  /** Takes the whole text, as it is meant. */
  onMend: (text: string) => void;
}

/** A button for each way to mend a text. */
export function Mends({ mend, onMend }: MendsProps): JSX.Element | undefined {
  return (
    mend && (
      <>
        <button class="small" onClick={() => onMend(mend.text)}>
          {mend.label}
        </button>
        <Mends mend={mend.other} onMend={onMend} />
      </>
    )
  );
}

/** The text with the comment that ends a doubt. */
export function keptAsRead(text: string, { keepingLine }: Doubt): string {
  return `${text}${text.endsWith("\n") ? "" : "\n"}${keepingLine}\n`;
}

interface Props extends Pick<MendsProps, "onMend"> {
  doubts: Doubt[];
  onKeep: (doubt: Doubt) => void;
}

/** The first open doubt, with each reading as a button. A choice may settle the others too. */
export function Doubts({ doubts: [doubt, ...others], onMend, onKeep }: Props): JSX.Element | undefined {
  return (
    doubt && (
      <div class="doubt" data-doubt>
        <p>
          <b>
            In doubt, line {doubt.line}
            {others.length > 0 && ` (and ${others.length} more)`}:
          </b>{" "}
          {doubt.message}
        </p>
        <div class="readings" data-control data-print="hidden">
          <Mends mend={doubt.mend} onMend={onMend} />
          <button class="small" onClick={() => onKeep(doubt)}>
            Keep it as read
          </button>
        </div>
      </div>
    )
  );
}
