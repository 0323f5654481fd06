import type { ComponentChildren, JSX, Ref } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Point } from "../../engine/layout/geometry";
import { bitsOf } from "../../engine/rows";
import type { StepEvent } from "../../engine/stepper";
import { type Face, faceOf } from "../../picture/dial-shape";
import { Figure, Words } from "../../picture/figure";
import { edgeAt, type Scene, type SceneEdge, vertexAt } from "../../picture/scene";
import { isCalm, spotlightOf } from "../../picture/spotlight";
import { pointed } from "../../state/pointing";
import type { Framing } from "../../state/screen/framing";
import type { Slot } from "../../state/slot";
import { type Frame, subjectOf } from "../../state/stepping/frame";
import { shownPhantoms } from "../../state/stepping/phantoms";
import { pause } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { classes } from "../../ui/classes";
import { lazy } from "../../ui/lazy";
import { type EdgeChoice, edgesOf } from "./scene";
import { actorsOf, eventToShow, stepIn } from "./step";
import { StepOverlay } from "./step-overlay";

const CanvasGraph = lazy(async () => (await import("./canvas-graph")).CanvasGraph);
const PointingOverlay = lazy(async () => (await import("./pointing-overlay")).PointingOverlay);
const EdgeMenu = lazy(async () => (await import("./edge-menu")).EdgeMenu);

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

/** What is under the pointer. */
interface Hit {
  at: Point;
  vertex: number | undefined;
  edge: SceneEdge | undefined;
}

interface Props extends NetworkOptions {
  player: Player;
  scene: Scene;
  surface?: Ref<HTMLDivElement>;
  /** Drawn beneath the graph. */
  children?: ComponentChildren;
}

/** A scene in the run's present state, and what the pointer does on it. */
export function Network(props: Props): JSX.Element {
  const { player, scene, surface, figure = false, bare = false, next, marked = [], onVertex, children } = props;
  const { formula } = player;
  const [hoveredEdge, setHoveredEdge] = useState<SceneEdge>();
  const [opened, setMenu] = useState<{ edge: SceneEdge; at: Point; frame: Frame; scene: Scene }>();
  const frame = player.frame.value;
  // A step or a new scene closes the menu.
  const menu = opened?.frame === frame && opened.scene === scene ? opened : undefined;
  const phantoms = shownPhantoms(player);

  const step = useMemo(() => {
    const event = bare ? undefined : eventToShow(frame, next);
    const isOnShow = event && actorsOf(event).every((vertex) => scene.discs.has(vertex));
    return isOnShow ? stepIn(formula, scene, event, next?.kind === "application" ? undefined : frame.rows) : undefined;
  }, [scene, frame, next, bare]);
  const stillFace = (vertex: number, struck = 0): Face =>
    faceOf(formula.variablesOf(vertex).length, frame.rows[vertex] ?? 0, phantoms?.[vertex], struck);
  const face = (vertex: number): Face =>
    stillFace(vertex, step && vertex === subjectOf(step.event) ? bitsOf(...step.event.removed) : 0);

  const isInScene = (vertex: number | undefined): vertex is number => vertex !== undefined && scene.discs.has(vertex);
  const focused = [...new Set([player.selected.value, pointed.value.vertex])].filter(isInScene);
  const spotlights = useMemo(
    () => focused.filter((vertex) => !step?.discs.has(vertex)).map((vertex) => spotlightOf(formula, scene, [vertex])),
    [scene, step, focused.join()],
  );
  const [focus] = focused;
  const ownEdges = useMemo(() => (focus === undefined ? [] : edgesOf(formula, scene, focus)), [scene, focus]);
  const hidden = new Set([step, ...spotlights].flatMap((spotlight) => [...(spotlight?.hidden ?? [])]));

  const under = (event: MouseEvent): Hit => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    const vertex = vertexAt(scene, at);
    if (vertex !== undefined || figure || !player.canApply) return { at, vertex, edge: undefined };
    const own = player.selected.value === undefined ? undefined : edgeAt(ownEdges, at);
    return { at, vertex, edge: own ?? edgeAt(scene.edges, at) };
  };
  const hover = ({ vertex, edge }: Partial<Hit>): void => {
    if (pointed.peek().vertex !== vertex) pointed.value = vertex === undefined ? {} : { vertex };
    setHoveredEdge(edge);
  };
  const click = ({ at, vertex, edge }: Hit): void => {
    setMenu(edge && { edge, at, frame, scene });
    if (edge) pause();
    else if (vertex !== undefined && onVertex) onVertex(vertex);
    else if (!figure) player.select(vertex);
  };

  const pointedEdge = menu?.edge ?? hoveredEdge;
  const ringed = [...marked, ...focused];
  const isPointing = pointedEdge !== undefined || ringed.length > 0 || Object.keys(pointed.value).length > 0;
  const isOnCanvas = scene.crowd !== undefined && formula.tier !== "svg";
  const words = { subject: formula, scene, hidden };
  return (
    <>
      <div
        ref={surface ?? null}
        class={classes("layer", (hoveredEdge !== undefined || pointed.value.vertex !== undefined) && "over-something")}
        onPointerMove={(event) => hover(event.buttons === 0 && event.pointerType !== "touch" ? under(event) : {})}
        onPointerLeave={() => hover({})}
        onClick={(event) => click(under(event))}
      >
        {isOnCanvas && <CanvasGraph scene={scene} rows={frame.rows} phantoms={phantoms} faceOf={stillFace} />}
        <svg class={classes("picture layer", step && "receding", isCalm(scene) && "calm")} aria-hidden="true">
          {isOnCanvas ? (
            <Words {...words} />
          ) : (
            <Figure {...words} faceOf={face} acting={[...(step?.discs.keys() ?? []), ...focused]}>
              {children}
            </Figure>
          )}
        </svg>
        <svg class="picture layer overlay" aria-hidden="true">
          {step && <StepOverlay player={player} scene={scene} step={step} faceOf={face} />}
          {isPointing && (
            <PointingOverlay
              {...{ formula, scene, spotlights, ownEdges }}
              edge={pointedEdge}
              marked={ringed}
              faceOf={face}
            />
          )}
        </svg>
      </div>
      {menu && (
        <EdgeMenu player={player} edge={menu.edge} at={menu.at} size={scene.size} onClose={() => setMenu(undefined)} />
      )}
    </>
  );
}
