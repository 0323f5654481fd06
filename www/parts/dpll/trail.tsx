import type { JSX } from "preact";
import type { DpllEvent } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import type { Size } from "../../ui/size";
import { clauseName, modelText, type Namer } from "../../words/names";
import { textWidth } from "../../picture/text";
import { Fitted } from "./fitted";

const LISTED = 120;
const LINE = 2;
const GAP = 0.3;

interface Placed {
  event: DpllEvent;
  value: string;
  reason: string;
  x: number;
  width: number;
  line: number;
}

function reasonOf({ kind, clause }: DpllEvent): string {
  return kind === "choice" ? "by choice" : kind === "backtrack" ? "as T failed" : `by ${clauseName(clause)}`;
}

/** In ems. Each choice begins a line, and what follows from it is indented. */
function flow(namer: Namer, trail: DpllEvent[], room: number): Placed[] {
  let x = 0;
  let line = 0;
  return trail.map((event, index) => {
    const value = modelText(namer, [event.literal ?? 0]);
    const reason = reasonOf(event);
    const width = textWidth(value, 1) + 0.9 * textWidth(reason, 1) + 1.4;
    const begins = event.kind === "choice";
    if (index > 0 && (begins || x + width > room)) [x, line] = [begins || event.level === 0 ? 0 : 1, line + 1];
    x += width + GAP;
    return { event, value, reason, x: x - width - GAP, width, line };
  });
}

function Entries({ player, trail, size }: { player: DpllPlayer; trail: DpllEvent[]; size: Size }): JSX.Element {
  const { width, height, rem: em } = size;
  const placed = flow(player.formula, trail, width / em - 0.2);
  const lines = (placed.at(-1)?.line ?? 0) + 1;
  const room = Math.max(1, Math.floor(height / em / LINE));
  const cut = lines > room || trail.length === LISTED;
  const hidden = Math.max(0, lines - room);
  const note = trail.length === 0 ? "No variable has a value." : cut && room > 1 ? "… earlier values" : "";
  return (
    <g font-size={em}>
      <text class="aside" y={(LINE / 2) * em}>
        {note}
      </text>
      {placed
        .filter(({ line }) => line >= hidden + (note ? 1 : 0))
        .map(({ event: { step, kind, literal = 0 }, value, reason, x, width, line }) => (
          <g
            key={step}
            class={`entry ${kind}${step === player.position ? " latest" : ""}`}
            data-trail={literal}
            transform={`translate(${(x + 0.1) * em} ${(line - hidden + 0.5) * LINE * em})`}
            {...pointsAt({ variable: Math.abs(literal) })}
          >
            <rect
              class={pointed.value.variable === Math.abs(literal) ? "pointed" : undefined}
              y={-0.82 * em}
              width={width * em}
              height={1.64 * em}
              rx={0.82 * em}
            />
            <text x={(width / 2) * em}>
              {value}
              <tspan class="why" dx={0.4 * em}>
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
    .slice(-12)
    .map((event) => `${modelText(player.formula, [event.literal ?? 0])} (${reasonOf(event)})`);
  return (
    <Fitted name="assigned" label={`The latest values: ${latest.join(", ") || "none"}`} frame={frame}>
      {(size) => <Entries player={player} trail={trail} size={size} />}
    </Fitted>
  );
}
