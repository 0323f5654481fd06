import type { JSX } from "preact";
import { isDense } from "../../engine/layout/strategies";
import { Legend } from "../../parts/graph/legend";
import { DRAWN_EDGES } from "../../parts/graph/scene";
import type { Player } from "../../state/stepping/player";
import { numeral } from "../../words/english";
import { redundancy } from "../../words/safety";
import { shownEdges } from "./edges";
import "./key.css";

const SEGMENTS = { admissible: "row left", excluded: "ruled out", struck: "just removed" };

function EdgeCount({ player }: { player: Player }): JSX.Element | null {
  const { formula } = player;
  const { edges } = formula.summary;
  const leavesOut = shownEdges(player) === "needed" && isDense(formula.summary);
  const drawn = leavesOut ? formula.neededEdgeCount : formula.neededEdgeCount + DRAWN_EDGES;
  if (drawn >= edges) return null;
  return (
    <span class="field edge-count" title={redundancy(formula)}>
      {`${numeral(drawn)} of ${numeral(edges)} edges drawn`}
      {leavesOut && <span class="why-fewer">(the rest are redundant)</span>}
    </span>
  );
}

/** What the colours and segments mean, and how many of the edges are drawn. */
export function Key({ player }: { player: Player }): JSX.Element {
  return (
    <div class="graph-key">
      <div>
        <Legend />
        <span class="row segments">
          {Object.entries(SEGMENTS).map(([look, meaning]) => (
            <span key={look} class="field">
              <i class={`swatch ${look}`} />
              {meaning}
            </span>
          ))}
        </span>
        {player.formula.tier !== "tiles" && <EdgeCount player={player} />}
      </div>
    </div>
  );
}
