import type { ComponentChildren, JSX } from "preact";
import "../../../ui/switch.css";
import { answerThat, type Mark, revise } from "./answer";
import { Check } from "./check";
import type { Quiz } from "./reply";

/** Stands for a part that has not been answered. */
export const OPEN = "-";

/** One part of a question, with one right option. */
export interface Subquestion {
  asks: string;
  /** Links store the picked options joined by dots, so an option has no dot and never changes. */
  options: string[];
  right: string;
  because: string;
}

export function yesOrNo(asks: string, truth: boolean, because: string): Subquestion {
  return { asks, options: ["Yes", "No"], right: truth ? "Yes" : "No", because };
}

function markPicks(lines: Subquestion[], picked: string[], conclusion: Mark["says"]): Mark {
  if (picked.length === 0 || picked.includes(OPEN)) return { says: "Answer every part first." };
  const wrong = lines.find(({ right }, index) => picked[index] !== right);
  return { right: !wrong, says: wrong?.because ?? conclusion };
}

interface PicksProps {
  lines: Pick<Subquestion, "asks" | "options">[];
  picked: string[];
  onPick: (picked: string[]) => void;
  children: ComponentChildren;
}

export function Picks({ lines, picked, onPick, children }: PicksProps): JSX.Element {
  return (
    <div class="picks">
      {lines.map(({ asks, options }, line) => (
        <div key={line} role="group" aria-label={asks}>
          <span>{asks}</span>
          <span class="switch">
            {options.map((option) => (
              <button
                key={option}
                aria-pressed={picked[line] === option}
                onClick={() => onPick(picked.with(line, option))}
              >
                {option}
              </button>
            ))}
          </span>
        </div>
      ))}
      {children}
    </div>
  );
}

/** A question in several parts, with one pick each. They are marked together. */
export function picking(lines: Subquestion[], conclusion: Mark["says"]): Quiz {
  const { given, mark } = answerThat(
    (words) =>
      words.length === lines.length &&
      words.every((word, index) => word === OPEN || lines[index]?.options.includes(word)),
    (words) => markPicks(lines, words, conclusion),
  );
  const picked = lines.map((_, index) => given[index] ?? OPEN);
  const controls = (
    <Picks lines={lines} picked={picked} onPick={revise}>
      <Check answer={picked} />
    </Picks>
  );
  return { mark, controls, solution: lines.map(({ right }) => right) };
}
