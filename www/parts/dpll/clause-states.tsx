import type { JSX } from "preact";
import { presenting } from "../../state/screen/screen";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { valuesOf } from "../../state/stepping/values";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { abridged, excerpt, LINE, type ClauseRow, lineOf, MOST_CLAUSES, type Sheet, wholeSheet } from "./clause-layout";
import { ClauseLine } from "./clause-line";
import { Fitted } from "./fitted";

const CAPTION_REM = 1.7;
const CAPTION_FONT_REM = 0.9;
const SMALLEST_FONT_REM = { presenting: 1, usual: 0.8 };
/** In pixels. */
const EXCERPT_INSET = 2;

function linesOf(player: DpllPlayer, clauses: number[]): ClauseRow[] {
  const { formula, run } = player;
  const { truthOf } = valuesOf(player);
  return clauses.map((clause) => lineOf(formula, clause, run.clauseState(clause), truthOf));
}

/** The sheet's lines as they were a step ago, for the animation to start from. */
function linesBefore(player: DpllPlayer, { lines, maxWidth }: Sheet): ClauseRow[] {
  if (player.beat === 0 || !player.run.back()) return [];
  const before = linesOf(
    player,
    lines.map(({ clause }) => clause),
  );
  player.run.step();
  return before.map((line) => abridged(line, maxWidth));
}

function differ(first: ClauseRow, second: ClauseRow): boolean {
  const looks = ({ chips }: ClauseRow): string => chips.map(({ text, truth }) => text + truth).join();
  return looks(first) !== looks(second);
}

function Clauses({ player, size }: { player: DpllPlayer; size: Size }): JSX.Element {
  const { formula, run } = player;
  const { event } = player.frame.value;
  const total = formula.summary.clauses;
  const first = [...Array(Math.min(total, MOST_CLAUSES)).keys()];
  const belowCaption = { ...size, height: size.height - CAPTION_REM * size.rem };
  const smallest = size.rem * SMALLEST_FONT_REM[presenting.value ? "presenting" : "usual"];
  const whole = total <= MOST_CLAUSES ? wholeSheet(linesOf(player, first), belowCaption, smallest) : undefined;
  const touched = event ? [...new Set([event.clause, ...run.affected(MOST_CLAUSES)])] : first;
  const sheet = whole ?? excerpt(linesOf(player, touched), belowCaption);
  const { lines, rows, fontSize: em, columnWidth } = sheet;
  const before = linesBefore(player, sheet);

  // An excerpt changes with each step, so it keeps to one corner.
  const left = whole ? (size.width - Math.ceil(lines.length / rows) * columnWidth * em) / 2 : EXCERPT_INSET;
  const top = CAPTION_REM * size.rem + (whole ? (belowCaption.height - rows * LINE * em) / 2 : 0);
  const excerptLead = event ? ". This step touches:" : ". The first are:";
  return (
    <>
      <text
        class={whole ? "caption" : "aside"}
        x={whole ? size.width / 2 : left}
        y={top - (CAPTION_REM / 2) * size.rem}
        font-size={Math.max(smallest, CAPTION_FONT_REM * size.rem)}
      >
        {`${numeral(run.trueClauses)} of ${counted(total, "clause")} true${whole ? "" : excerptLead}`}
      </text>
      {lines.map((line, index) => {
        const x = Math.floor(index / rows) * columnWidth;
        const y = ((index % rows) + 0.5) * LINE;
        const cited = event?.clause === line.clause && (event.kind === "propagation" || event.kind === "conflict");
        const old = before[index];
        const changes = old !== undefined && differ(old, line);
        return (
          <g key={line.clause} transform={`translate(${left + x * em} ${top + y * em})`}>
            {changes && (
              <g class="earlier">
                <ClauseLine line={old} sheet={sheet} cited={cited} />
              </g>
            )}
            <g class={changes ? "later" : undefined} data-clause={line.clause + 1} data-state={line.state}>
              <ClauseLine line={line} sheet={sheet} cited={cited} />
            </g>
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
      {(size) => <Clauses player={player} size={size} />}
    </Fitted>
  );
}
