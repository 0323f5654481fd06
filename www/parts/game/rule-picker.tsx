import type { JSX } from "preact";
import type { Rule } from "../../state/screen/game";
import "../../ui/switch.css";
import { testName } from "./sentences";

interface Props {
  rules: Rule[];
  rule: Rule;
  onPick: (rule: Rule) => void;
}

export function RulePicker({ rules, rule, onPick }: Props): JSX.Element {
  const firstWidth = rules.find((other) => other !== undefined);
  // Only the first width has the word: "Part A", "Width 3", "4", "5".
  const labelOf = (other: Rule): string =>
    other === undefined || other === firstWidth ? testName(other) : String(other);
  return (
    <div data-print="hidden" class="switch game-rules" role="group" aria-label="Rule">
      {rules.map((other) => (
        <button
          key={testName(other)}
          class="small"
          aria-label={testName(other)}
          aria-pressed={other === rule}
          onClick={() => {
            if (other !== rule) onPick(other);
          }}
        >
          {labelOf(other)}
        </button>
      ))}
    </div>
  );
}
