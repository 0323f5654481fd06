import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { StepEvent } from "../../engine/stepper";
import type { Framing } from "../../state/screen/framing";
import type { Slot } from "../../state/slot";
import type { Frame } from "../../state/stepping/frame";
import { shownPhantoms } from "../../state/stepping/phantoms";
import { pause } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { pointed } from "../../state/pointing";
import { lazy } from "../../ui/lazy";
import type { Size } from "../../ui/size";
import type { SceneEdge } from "./drawing";
import { PointingOverlay } from "./pointing-overlay";
import { DRAWN_EDGES, edgeAt, type EdgeChoice, edgesWhere, type Scene, vertexAt } from "./scene";
import { StepOverlay } from "./step-overlay";
import { SvgGraph } from "./svg-graph";
import { useViewport } from "./viewport";

const CanvasGraph = lazy(async () => (await import("./canvas-graph")).CanvasGraph);
const EdgeMenu = lazy(async () => (await import("./edge-menu")).EdgeMenu);

const ZOOM_BUTTONS = { "Zoom out": { sign: "−", factor: 1 / 1.6 }, "Zoom in": { sign: "+", factor: 1.6 } };

export interface NetworkOptions {
  /** A figure in a text, which has no inspector and takes no moves by hand. */
  figure?: boolean;
  /** Where pan, zoom and dragged vertices are kept. Without it the graph stays put. */
  framing?: Slot<Framing> | undefined;
  /** Unless it is given, a dense graph shows its needed edges and any other shows all. */
  edges?: EdgeChoice;
  /** Only the state, without the step that led to it. */
  bare?: boolean;
  /** A step that is still to come, to show in place of the one just made. */
  next?: StepEvent | undefined;
  /** Vertices to ring. */
  marked?: number[];
  /** In place of selecting it. */
  onVertex?: (vertex: number) => void;
}

type Props = NetworkOptions & { player: Player; layout: Layout; size: Size };

/** The laid-out graph, and what the pointer does on it. */
export function Network({
  player,
  layout,
  size,
  figure = false,
  framing,
  edges,
  bare = false,
  next,
  marked = [],
  onVertex,
}: Props): JSX.Element {
  const { formula } = player;
  const surface = useRef<HTMLDivElement>(null);
  const { scene, moved, gestures, refit } = useViewport(surface, formula, layout, size, framing, edges);
  const [hoveredEdge, setHoveredEdge] = useState<SceneEdge>();
  const [opened, setMenu] = useState<{ edge: SceneEdge; at: Point; frame: Frame; scene: Scene }>();
  const frame = player.frame.value;
  const menu = opened?.frame === frame && opened.scene === scene ? opened : undefined;

  const focus = player.selected.value ?? pointed.value.vertex;
  const ownEdges = useMemo(
    () =>
      focus === undefined
        ? []
        : edgesWhere(layout, (first, second) => first === focus || second === focus, DRAWN_EDGES),
    [layout, focus],
  );
  const under = (event: MouseEvent): { at: Point; vertex: number | undefined; edge: SceneEdge | undefined } => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    const vertex = vertexAt(scene, at);
    if (vertex !== undefined || figure || !player.canApply) return { at, vertex, edge: undefined };
    const own = player.selected.value === undefined ? undefined : edgeAt(scene, ownEdges, at);
    return { at, vertex, edge: own ?? edgeAt(scene, scene.edges, at) };
  };
  const hover = ({ vertex, edge }: Partial<ReturnType<typeof under>>): void => {
    if (pointed.peek().vertex !== vertex) pointed.value = vertex === undefined ? {} : { vertex };
    setHoveredEdge(edge);
  };
  const click = ({ at, vertex, edge }: ReturnType<typeof under>): void => {
    setMenu(edge && { edge, at, frame, scene });
    if (edge) pause();
    else if (vertex !== undefined && onVertex) onVertex(vertex);
    else if (!figure) player.select(vertex);
  };

  const Drawing = formula.tier === "svg" ? SvgGraph : CanvasGraph;
  return (
    <>
      <div
        ref={surface}
        class={hoveredEdge || pointed.value.vertex !== undefined ? "layer over-something" : "layer"}
        onPointerMove={(event) => hover(event.buttons === 0 && event.pointerType !== "touch" ? under(event) : {})}
        onPointerLeave={() => hover({})}
        onClick={(event) => click(under(event))}
      >
        <Drawing formula={formula} scene={scene} rows={frame.rows} phantoms={shownPhantoms(player)} />
        <svg class="picture layer overlay" aria-hidden="true">
          <PointingOverlay
            player={player}
            scene={scene}
            ownEdges={ownEdges}
            edge={menu?.edge ?? hoveredEdge}
            marked={marked}
          />
          {!bare && <StepOverlay player={player} scene={scene} next={next} />}
        </svg>
      </div>
      {menu && (
        <EdgeMenu player={player} edge={menu.edge} at={menu.at} size={size} onClose={() => setMenu(undefined)} />
      )}
      {gestures && (
        <div class="zoom">
          {moved && (
            <button class="small" onClick={refit}>
              Fit
            </button>
          )}
          {(moved || formula.summary.vertices > 12) &&
            Object.entries(ZOOM_BUTTONS).map(([name, { sign, factor }]) => (
              <button key={name} class="small wide-only" aria-label={name} onClick={() => gestures.zoomBy(factor)}>
                {sign}
              </button>
            ))}
        </div>
      )}
    </>
  );
}
