import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { Legend } from "../../parts/graph/legend";
import { DRAWN_EDGES } from "../../parts/graph/scene";
import { phantomsRevealed } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { CheckField } from "../../ui/fields";
import { TaskStatus } from "../../ui/task-status";
import { numeral } from "../../words/english";

function drawingNote({ tier, summary }: Formula): string | undefined {
  if (tier === "tiles") return "One tile a vertex, in reading order";
  return summary.edges > DRAWN_EDGES ? `At most ${numeral(DRAWN_EDGES)} edges are drawn, shortest first` : undefined;
}

function Swatch({ look, children }: { look: string; children: string }): JSX.Element {
  return (
    <span class="field">
      <i class={`swatch ${look}`} />
      {children}
    </span>
  );
}

/** What the colours and segments mean, with the switch for the phantoms. */
export function Key({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const affirmed = player.frame.value.verdict === "affirmed";
  const found = formula.phantoms.value;
  const none = useMemo(() => found?.every((rows) => rows === 0), [found]);
  const revealed = phantomsRevealed.value;
  const saysNone = affirmed && revealed && none;
  const note = drawingNote(formula);
  return (
    <div class="key">
      <Legend />
      {note ? (
        <span class="note aside">{note}</span>
      ) : (
        <span class="row aside">
          <Swatch look="admissible">admissible</Swatch>
          <Swatch look="excluded">excluded</Swatch>
          <Swatch look="struck">struck</Swatch>
        </span>
      )}
      <span class="row phantom-switch" title="A phantom is a row that Part A keeps although no model has it.">
        {affirmed && revealed && !found && formula.truth.value ? (
          <TaskStatus task={formula.phantoms} doing="Phantoms" start="Find the phantoms" />
        ) : (
          <>
            <CheckField
              label={saysNone ? "No phantoms" : "Phantoms"}
              checked={revealed}
              onChange={(checked) => (phantomsRevealed.value = checked)}
            />
            {!saysNone && <i class="swatch phantom" />}
          </>
        )}
      </span>
    </div>
  );
}
