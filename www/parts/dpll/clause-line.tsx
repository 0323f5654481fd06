import type { JSX } from "preact";
import type { ClauseState } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import { clauseName } from "../../words/names";
import { type Chip, GAPS, type ClauseRow, type Sheet, widthOf } from "./clause-layout";

const MARKS: Record<ClauseState, string> = { true: "✓", open: "", unit: "←", false: "✗" };

// All in ems.
const CHIP = { height: 1.56, corner: 0.4, strikeInset: 0.2 };
/** The box behind the clause that a step cites. It reaches past the clause to take in its mark. */
const SPOTLIGHT = { height: 2, corner: 0.55, overhang: 1.3 };
const MARK_OFFSET = 0.55;
const OR_SIZE = 0.75;

/** `x` is in ems of `em` pixels. */
function LiteralChip({ chip, x, em }: { chip: Chip; x: number; em: number }): JSX.Element {
  const { text, width, truth, literal } = chip;
  const variable = literal === undefined ? undefined : Math.abs(literal);
  const box = {
    x: x * em,
    y: (-CHIP.height / 2) * em,
    width: width * em,
    height: CHIP.height * em,
    rx: CHIP.corner * em,
  };
  const strike = `M${(x + CHIP.strikeInset) * em} ${em / 2}l${(width - 2 * CHIP.strikeInset) * em} ${-em}`;
  return (
    <g data-value={truth} {...(variable === undefined ? {} : pointsAt({ variable }))}>
      <g class={`literal ${truth}`}>
        <rect {...box} />
        <text x={(x + width / 2) * em}>{text}</text>
        {truth === "false" && <path d={strike} />}
      </g>
      {variable !== undefined && pointed.value.variable === variable && <rect class="halo" {...box} />}
    </g>
  );
}

interface Props {
  line: ClauseRow;
  sheet: Sheet;
  /** Whether it is the reason for the current step. */
  cited: boolean;
}

/** A clause: its name, its literals, and a mark for what they make of it. */
export function ClauseLine({ line: { clause, chips, state }, sheet, cited }: Props): JSX.Element {
  const { fontSize: em, gap, nameWidth } = sheet;
  const leftOf = (index: number): number => nameWidth + widthOf(chips.slice(0, index), gap);
  const end = leftOf(chips.length) - gap + GAPS.tight;
  return (
    <g class={`clause-line is-${state}${cited ? " cited" : ""}`} font-size={em}>
      {cited && (
        <rect
          class="spotlight"
          y={(-SPOTLIGHT.height / 2) * em}
          width={(end + SPOTLIGHT.overhang) * em}
          height={SPOTLIGHT.height * em}
          rx={SPOTLIGHT.corner * em}
        />
      )}
      <text class="name" x={(nameWidth / 2) * em}>
        {clauseName(clause)}
      </text>
      {chips.map((chip, index) => (
        <LiteralChip key={index} chip={chip} x={leftOf(index)} em={em} />
      ))}
      {gap === GAPS.wide &&
        chips.slice(1).map((_, index) => (
          <text key={index} class="or" x={(leftOf(index + 1) - gap / 2) * em} font-size={OR_SIZE * em}>
            ∨
          </text>
        ))}
      <text class="mark" x={(end + MARK_OFFSET) * em}>
        {MARKS[state]}
      </text>
    </g>
  );
}
