import type { JSX } from "preact";
import type { ClauseState } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import { clauseName } from "../../words/names";
import { type Chip, GAPS, type Line, type Sheet, widthOf } from "./clause-layout";

const MARKS: Record<ClauseState, string> = { true: "✓", open: "", unit: "←", false: "✗" };

/** `x` is in ems of `em` pixels. */
function LiteralChip({ chip, x, em }: { chip: Chip; x: number; em: number }): JSX.Element {
  const { text, width, truth, literal } = chip;
  const variable = literal === undefined ? undefined : Math.abs(literal);
  const box = { x: x * em, y: -0.78 * em, width: width * em, height: 1.56 * em, rx: 0.4 * em };
  return (
    <g data-value={truth} {...(variable === undefined ? {} : pointsAt({ variable }))}>
      <g class={`literal ${truth}`}>
        <rect {...box} />
        <text x={(x + width / 2) * em}>{text}</text>
        {truth === "false" && <path d={`M${(x + 0.2) * em} ${0.5 * em}l${(width - 0.4) * em} ${-em}`} />}
      </g>
      {variable !== undefined && pointed.value.variable === variable && <rect class="halo" {...box} />}
    </g>
  );
}

interface Props {
  line: Line;
  sheet: Sheet;
  /** Whether it is the reason for the current step. */
  cited: boolean;
}

/** A clause: its name, its literals, and a mark for what they make of it. */
export function ClauseLine({ line: { clause, chips, state }, sheet, cited }: Props): JSX.Element {
  const { fontSize: em, gap, nameWidth } = sheet;
  const startOf = (index: number): number => nameWidth + widthOf(chips.slice(0, index), gap);
  const end = startOf(chips.length) - gap + GAPS.tight;
  return (
    <g class={`clause-line is-${state}${cited ? " cited" : ""}`} font-size={em}>
      {cited && <rect class="spotlight" y={-em} width={(end + 1.3) * em} height={2 * em} rx={0.55 * em} />}
      <text class="name" x={(nameWidth / 2) * em}>
        {clauseName(clause)}
      </text>
      {chips.map((chip, index) => (
        <LiteralChip key={index} chip={chip} x={startOf(index)} em={em} />
      ))}
      {gap === GAPS.wide &&
        chips.slice(1).map((_, index) => (
          <text key={index} class="or" x={(startOf(index + 1) - gap / 2) * em} font-size={0.75 * em}>
            ∨
          </text>
        ))}
      <text class="mark" x={(end + 0.55) * em}>
        {MARKS[state]}
      </text>
    </g>
  );
}
