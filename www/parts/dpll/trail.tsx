import type { JSX } from "preact";
import type { DpllEvent } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import type { Size } from "../../ui/size";
import { clauseName, modelText, type Namer } from "../../words/names";
import { textWidth } from "../../picture/text";
import { Fitted } from "./fitted";

const LISTED = 120;
/** How many of the latest values a screen reader hears. */
const SPOKEN = 12;

// All in ems.
const LINE = 2;
const GAP = 0.3;
const INDENT = 1;
const INSET = 0.1;
const PILL = { height: 1.64, padding: 1.4 };
const REASON = { size: 0.9, gap: 0.4 };

interface Placed {
  event: DpllEvent;
  value: string;
  reason: string;
  x: number;
  width: number;
  line: number;
}

function reasonOf({ kind, clause }: DpllEvent): string {
  if (kind === "choice") return "by choice";
  return kind === "backtrack" ? "as T failed" : `by ${clauseName(clause)}`;
}

/** In ems. Each choice begins a line, and what follows from it is indented. */
function flow(namer: Namer, trail: DpllEvent[], maxWidth: number): Placed[] {
  let x = 0;
  let line = 0;
  return trail.map((event, index) => {
    const value = modelText(namer, [event.literal ?? 0]);
    const reason = reasonOf(event);
    const width = textWidth(value, 1) + REASON.size * textWidth(reason, 1) + PILL.padding;
    const isChoice = event.kind === "choice";
    if (index > 0 && (isChoice || x + width > maxWidth)) {
      line++;
      x = isChoice || event.level === 0 ? 0 : INDENT;
    }
    const placed = { event, value, reason, x, width, line };
    x += width + GAP;
    return placed;
  });
}

function Entries({ player, trail, size }: { player: DpllPlayer; trail: DpllEvent[]; size: Size }): JSX.Element {
  const { width, height, rem: em } = size;
  const placed = flow(player.formula, trail, width / em - 2 * INSET);
  const lines = (placed.at(-1)?.line ?? 0) + 1;
  const fittingLines = Math.max(1, Math.floor(height / em / LINE));
  const isCut = lines > fittingLines || trail.length === LISTED;
  const hidden = Math.max(0, lines - fittingLines);
  const cutNote = isCut && fittingLines > 1 ? "… earlier values" : "";
  const note = trail.length === 0 ? "No variable has a value." : cutNote;
  const firstShown = note ? hidden + 1 : hidden;
  return (
    <g font-size={em}>
      <text class="aside" y={(LINE / 2) * em}>
        {note}
      </text>
      {placed
        .filter(({ line }) => line >= firstShown)
        .map(({ event: { step, kind, literal = 0 }, value, reason, x, width, line }) => (
          <g
            key={step}
            class={`entry ${kind}${step === player.position ? " latest" : ""}`}
            data-trail={literal}
            transform={`translate(${(x + INSET) * em} ${(line - hidden + 0.5) * LINE * em})`}
            {...pointsAt({ variable: Math.abs(literal) })}
          >
            <rect
              class={pointed.value.variable === Math.abs(literal) ? "pointed" : undefined}
              y={(-PILL.height / 2) * em}
              width={width * em}
              height={PILL.height * em}
              rx={(PILL.height / 2) * em}
            />
            <text x={(width / 2) * em}>
              {value}
              <tspan class="why" dx={REASON.gap * em}>
                {reason}
              </tspan>
            </text>
          </g>
        ))}
    </g>
  );
}

/** The values that stand, in the order in which they were set, each with its reason. */
export function Trail({ player }: { player: DpllPlayer }): JSX.Element {
  const frame = player.frame.value;
  const trail = player.run.trail(LISTED);
  const latest = trail
    .slice(-SPOKEN)
    .map((event) => `${modelText(player.formula, [event.literal ?? 0])} (${reasonOf(event)})`);
  return (
    <Fitted name="assigned" label={`The latest values: ${latest.join(", ") || "none"}`} frame={frame}>
      {(size) => <Entries player={player} trail={trail} size={size} />}
    </Fitted>
  );
}
