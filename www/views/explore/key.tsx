import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isDense } from "../../engine/layout/density";
import { Legend } from "../../parts/graph/legend";
import { DRAWN_EDGES } from "../../parts/graph/scene";
import { asking, explore, phantomsRevealed } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { standingOf } from "../../state/stepping/standing";
import { CheckField } from "../../ui/fields";
import { TaskStatus } from "../../ui/task-status";
import { numeral } from "../../words/english";
import { redundancy } from "../../words/safety";
import { shownEdges } from "./edges";
import "./key.css";

const SEGMENTS = ["admissible", "excluded", "struck"];

function PhantomSwitch({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const found = formula.phantoms.value;
  const none = useMemo(() => found?.every((rows) => rows === 0), [found]);
  const revealed = phantomsRevealed.value;
  const wanted = revealed && standingOf(player).verdict === "affirmed";
  return (
    <span class="row phantom-switch" title="A phantom is a row that Part A keeps although no model has it.">
      {wanted && !found && formula.truth.value ? (
        <TaskStatus task={formula.phantoms} doing="Phantoms" start="Find the phantoms" />
      ) : (
        <>
          <CheckField label="Phantoms" checked={revealed} onChange={(checked) => (phantomsRevealed.value = checked)} />
          {wanted && none ? <span class="field">(none)</span> : <i class="swatch phantom" />}
        </>
      )}
    </span>
  );
}

function EdgeSwitch({ player }: { player: Player }): JSX.Element | null {
  const { formula } = player;
  const explanation = redundancy(formula);
  if (!explanation) return null;
  const [onlyNeeded, dense] = [shownEdges(player) === "needed", isDense(formula.summary)];
  const { edges } = formula.summary;
  const drawn = Math.min(edges, formula.neededEdges.length / 3 + (onlyNeeded && dense ? 0 : DRAWN_EDGES));
  return (
    <span class="row edge-switch" title={explanation}>
      <CheckField
        label={dense ? "Needed edges only" : "Fade redundant edges"}
        checked={onlyNeeded}
        onChange={(checked) => (explore.edges.value = checked ? "needed" : "all")}
      />
      {drawn < edges && <span class="field edge-count">{`${numeral(drawn)} of ${numeral(edges)} drawn`}</span>}
    </span>
  );
}

/** What the colours, segments and edges mean, with the switches for the phantoms and the redundant edges. */
export function Key({ player }: { player: Player }): JSX.Element {
  const tiles = player.formula.tier === "tiles";
  return (
    <div class="graph-key">
      <div>
        <Legend />
        {tiles ? (
          <span class="field tile-note">One tile a vertex, in reading order</span>
        ) : (
          <span class="row segments">
            {SEGMENTS.map((look) => (
              <span key={look} class="field">
                <i class={`swatch ${look}`} />
                {look}
              </span>
            ))}
          </span>
        )}
        {!tiles && <EdgeSwitch player={player} />}
        {!asking.value && <PhantomSwitch player={player} />}
      </div>
    </div>
  );
}
