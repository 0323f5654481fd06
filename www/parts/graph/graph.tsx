import type { JSX } from "preact";
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import type { Formula } from "../../engine/formula";
import { cellOf } from "../../picture/arrange/styles";
import { FRAMING } from "../../state/screen/framing";
import { motion } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { classes } from "../../ui/classes";
import { lazy } from "../../ui/lazy";
import { type Size, useSize } from "../../ui/size";
import { counted, listed } from "../../words/english";
import { variablesText, vertexName } from "../../words/names";
import "./graph.css";
import type { NetworkOptions } from "./network";
import { isMoved, SmallGraph, type ViewProps } from "./whole-graph";

/** The side of the square that each vertex needs, to be read. A map's shape tells much without its labels. */
const LEAST_CELL_REM = { small: 5.2, map: 3.7 };

const MapGraph = lazy(async () => (await import(/* webpackChunkName: "puzzles" */ "./map-graph")).MapGraph);
const NearGraph = lazy(async () => (await import("./near-graph")).NearGraph);
const LargeGraph = lazy(async () => (await import("./large-graph")).LargeGraph);
const Tiles = lazy(async () => (await import("./tiles")).Tiles);

function describe({ formula, run }: Player, vertex: number): string {
  const { variables, rows, count } = run.vertex(vertex);
  const admissible = listed(rows.filter((state) => state.admissible).map(({ row }) => row));
  return `${vertexName(vertex)} on ${variablesText(formula, variables)} has ${counted(count, "row")}. ${admissible}`;
}

type View = "small" | "map" | "large" | "tiles";

function wholeViewOf({ summary, source, tier }: Formula): View {
  if (source.puzzle?.puzzle.kind === "map") return "map";
  if (summary.vertices <= VERTICES_UP_TO.arranged) return "small";
  return tier === "tiles" ? "tiles" : "large";
}

function isTooLargeToRead(formula: Formula, size: Size): boolean {
  const { vertices } = formula.summary;
  const view = wholeViewOf(formula);
  if (view === "large" || view === "tiles") return vertices <= VERTICES_UP_TO.nearStep;
  return vertices > VERTICES_UP_TO.alwaysWhole && cellOf(size, vertices) < LEAST_CELL_REM[view] * size.rem;
}

function Whole(props: ViewProps): JSX.Element {
  const { player, size, controls } = props;
  const puzzle = player.formula.source.puzzle?.puzzle;
  if (puzzle?.kind === "map") return <MapGraph {...props} map={puzzle.map} />;
  const view = wholeViewOf(player.formula);
  if (view === "small") return <SmallGraph {...props} />;
  if (view === "large") return <LargeGraph {...props} />;
  return (
    <>
      <Tiles player={player} size={size} />
      <div class="zoom" data-print="hidden">
        <span class="note">One tile a vertex, in reading order</span>
        <span data-control>{controls}</span>
      </div>
    </>
  );
}

/** The instance graph: all of it or, if that is too large to read, the part that is near the current step. */
export function Graph({ player, ...options }: NetworkOptions & { player: Player }): JSX.Element {
  const { formula } = player;
  const { vertices, edges } = formula.summary;
  const [element, size] = useSize();
  const { framing, bare, onVertex } = options;
  const hasChoice = size.width > 0 && !bare && !onVertex && isTooLargeToRead(formula, size);
  const wantsWhole = hasChoice && framing !== undefined && (framing.value.whole || isMoved(framing.value));
  const isNear = hasChoice && !wantsWhole;
  const controls = hasChoice && framing && (
    <button class="small" onClick={() => (framing.value = { ...FRAMING.initial, whole: isNear })}>
      {isNear ? "Whole graph" : "Near the step"}
    </button>
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") player.select(undefined);
    if (by === undefined || vertices === 0) return;
    event.preventDefault();
    const first = by > 0 ? 0 : vertices - 1;
    const current = player.selected.value;
    player.select(current === undefined ? first : (current + by + vertices) % vertices);
  };
  const selected = player.selected.value;
  const name = `Instance graph: ${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}`;
  const Shown = isNear ? NearGraph : Whole;
  return (
    <div
      ref={element}
      class={classes("graph", isNear ? "near" : wholeViewOf(formula) === "tiles" && "tiled")}
      role="application"
      tabIndex={0}
      aria-label={`${name}. Up and Down go through the vertices.`}
      onKeyDown={onKeyDown}
    >
      {vertices === 0 && <p class="note">No clause here has a vertex, so there is no graph.</p>}
      {vertices > 0 && size.width > 0 && size.height > 0 && (
        <Shown key={formula} player={player} size={size} controls={controls} {...options} />
      )}
      <p class="unseen" aria-live="polite">
        {selected !== undefined && motion.value === "still" && describe(player, selected)}
      </p>
    </div>
  );
}
