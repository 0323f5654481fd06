import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { motion } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { lazy } from "../../ui/lazy";
import { useSize } from "../../ui/size";
import { TaskStatus } from "../../ui/task-status";
import { counted, listed } from "../../words/english";
import { variablesText, vertexName } from "../../words/names";
import "./graph.css";
import { Network, type NetworkOptions } from "./network";

const Tiles = lazy(async () => (await import("./tiles")).Tiles);

function describe({ formula, run }: Player, vertex: number): string {
  const { variables, rows, count } = run.vertex(vertex);
  const admissible = listed(rows.filter((state) => state.admissible).map(({ row }) => row));
  return `${vertexName(vertex)} on ${variablesText(formula, variables)} has ${count} of ${rows.length} rows. ${admissible}`;
}

/** The instance graph, in the tier that suits its size. */
export function Graph({ player, ...options }: NetworkOptions & { player: Player }): JSX.Element {
  const { formula } = player;
  const { vertices, edges } = formula.summary;
  const [element, size] = useSize();
  useLayoutEffect(() => {
    if (formula.tier !== "tiles") formula.layout.want();
  }, [formula]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") player.select(undefined);
    if (by === undefined || vertices === 0) return;
    event.preventDefault();
    player.select(((player.selected.value ?? (by > 0 ? -1 : 0)) + by + vertices) % vertices);
  };
  const [layout, selected] = [formula.layout.value, player.selected.value];
  const name = `Instance graph: ${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}`;
  return (
    <div
      ref={element}
      class="graph"
      role="application"
      tabIndex={0}
      aria-label={`${name}. Up and Down go through the vertices.`}
      onKeyDown={onKeyDown}
    >
      {vertices === 0 && <p class="note">No clause here has a vertex, so there is no graph.</p>}
      {formula.tier === "tiles" && size.width > 0 && <Tiles player={player} size={size} />}
      {formula.tier !== "tiles" && !layout && (
        <div class="after-a-moment">
          <TaskStatus task={formula.layout} doing="Laying out the graph" start="Lay it out" />
        </div>
      )}
      {layout && vertices > 0 && size.width > 0 && (
        <Network key={formula} player={player} layout={layout} size={size} {...options} />
      )}
      <p class="unseen" aria-live="polite">
        {selected !== undefined && motion.value === "still" && describe(player, selected)}
      </p>
    </div>
  );
}
