import type { JSX } from "preact";
import { pointed, pointsAt } from "../../state/pointing";
import { presenting } from "../../state/screen/screen";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { valuesOf } from "../../state/stepping/values";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { clauseName } from "../../words/names";
import { type Chip, chipsOf, excerpt, GAPS, LINE, type Line, MOST_CLAUSES, wholeSheet, widthOf } from "./clause-layout";
import { Fitted } from "./fitted";

const MARKS = { true: "✓", open: "", unit: "←", false: "✗" };
const CAPTION_REM = 1.7;

/** A literal, drawn in ems of `em` pixels. One that the step has just settled fades in over its open self. */
function LiteralChip({ chip, x, em, fresh }: { chip: Chip; x: number; em: number; fresh?: boolean }): JSX.Element {
  const { text, width, truth, literal } = chip;
  const variable = literal === undefined ? undefined : Math.abs(literal);
  const box = { x: x * em, y: -0.78 * em, width: width * em, height: 1.56 * em, rx: 0.4 * em };
  const look = (shown: string): JSX.Element => (
    <g class={`literal ${shown}`}>
      <rect {...box} />
      <text x={(x + width / 2) * em}>{text}</text>
      {shown.startsWith("false") && <path d={`M${(x + 0.2) * em} ${0.5 * em}l${(width - 0.4) * em} ${-em}`} />}
    </g>
  );
  return (
    <g data-literal={literal} data-value={truth} {...(variable === undefined ? {} : pointsAt({ variable }))}>
      {look(truth)}
      {fresh && look("open before")}
      {variable !== undefined && pointed.value.variable === variable && <rect class="halo" {...box} />}
    </g>
  );
}

function Sheet({ player, size }: { player: DpllPlayer; size: Size }): JSX.Element {
  const { formula, run } = player;
  const [{ event, beat }, { truthOf }] = [player.frame.value, valuesOf(player)];
  const total = formula.summary.clauses;
  const lineOf = (clause: number): Line => ({
    clause,
    chips: chipsOf(formula, formula.instance.clause(clause), truthOf),
  });
  const first = [...Array(Math.min(total, MOST_CLAUSES)).keys()];
  const room = { ...size, height: size.height - CAPTION_REM * size.rem };
  const smallest = size.rem * (presenting.value ? 1 : 0.8);
  const whole = total <= MOST_CLAUSES ? wholeSheet(first.map(lineOf), room, smallest) : undefined;
  const shown = event ? [...new Set([event.clause, ...run.affected(MOST_CLAUSES)])] : first;
  const { lines, rows, fontSize: em, gap, nameWidth, columnWidth } = whole ?? excerpt(shown.map(lineOf), room);

  // An excerpt changes with each step, so it keeps to one corner.
  const left = whole ? (size.width - Math.ceil(lines.length / rows) * columnWidth * em) / 2 : 2;
  const top = CAPTION_REM * size.rem + (whole ? (room.height - rows * LINE * em) / 2 : 0);
  const which = whole ? "" : event ? " This step touches:" : " The first are:";
  const settled = beat > 0 ? Math.abs(event?.literal ?? 0) : 0;
  return (
    <>
      <text
        class={whole ? "caption" : "aside"}
        x={whole ? size.width / 2 : left}
        y={top - (CAPTION_REM / 2) * size.rem}
        font-size={Math.max(smallest, 0.9 * size.rem)}
      >
        {`${numeral(run.trueClauses)} of ${counted(total, "clause")} true${which && "."}${which}`}
      </text>
      {lines.map(({ clause, chips }, index) => {
        const [x, y] = [Math.floor(index / rows) * columnWidth, ((index % rows) + 0.5) * LINE];
        const [state, end] = [run.clauseState(clause), nameWidth + widthOf(chips, gap) - gap + GAPS.tight];
        const cited = event?.clause === clause && (event.kind === "propagation" || event.kind === "conflict");
        return (
          <g
            key={clause}
            class={`clause-line is-${state}${cited ? " cited" : ""}`}
            data-clause={clause + 1}
            data-state={state}
            font-size={em}
            transform={`translate(${left + x * em} ${top + y * em})`}
          >
            {cited && <rect class="spotlight" y={-em} width={(end + 1.3) * em} height={2 * em} rx={0.55 * em} />}
            <text class="name" x={(nameWidth / 2) * em}>
              {clauseName(clause)}
            </text>
            {chips.map((chip, at) => (
              <LiteralChip
                key={at}
                chip={chip}
                x={nameWidth + widthOf(chips.slice(0, at), gap)}
                em={em}
                fresh={Math.abs(chip.literal ?? NaN) === settled}
              />
            ))}
            {gap === GAPS.wide &&
              chips.slice(1).map((_, at) => (
                <text
                  key={at}
                  class="or"
                  x={(nameWidth + widthOf(chips.slice(0, at + 1), gap) - gap / 2) * em}
                  font-size={0.75 * em}
                >
                  ∨
                </text>
              ))}
            <text class="mark" x={(end + 0.55) * em}>
              {MARKS[state]}
            </text>
          </g>
        );
      })}
    </>
  );
}

/** The clauses with each literal true, false or open: all if they fit, or else those that the step bears on. */
export function ClauseStates({ player }: { player: DpllPlayer }): JSX.Element {
  const frame = player.frame.value;
  const label = `${counted(player.formula.summary.clauses, "clause")}, of which ${numeral(player.run.trueClauses)} true`;
  return (
    <Fitted name="clause-states" label={label} frame={frame}>
      {(size) => <Sheet player={player} size={size} />}
    </Fitted>
  );
}
