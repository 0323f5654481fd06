// All of a graph, which can be panned, zoomed and dragged.
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Point } from "../../engine/layout/geometry";
import { arranged } from "../../picture/arrange/arranged";
import type { Scene } from "../../picture/scene";
import { useArranging } from "../../picture/arrange/use-arranging";
import { alike } from "../../state/screen/fields";
import { FRAMING, type Framing } from "../../state/screen/framing";
import type { Player } from "../../state/stepping/player";
import type { Size } from "../../ui/size";
import { Network, type NetworkOptions } from "./network";
import { smallScene } from "./scene";
import { useGestures } from "./use-gestures";

const ZOOM_STEP = 1.6;
const ZOOM_BUTTONS = { "Zoom out": { sign: "−", factor: 1 / ZOOM_STEP }, "Zoom in": { sign: "+", factor: ZOOM_STEP } };

export interface ViewProps extends NetworkOptions {
  player: Player;
  size: Size;
  /** More buttons. */
  controls?: ComponentChildren;
}

export function isMoved(framing: Framing): boolean {
  return !alike(FRAMING, { ...framing, whole: false }, FRAMING.initial);
}

type MovableProps = ViewProps & { scene: Scene; children?: ComponentChildren };

export function Movable({ controls, ...props }: MovableProps): JSX.Element {
  const { scene, framing } = props;
  const surface = useRef<HTMLDivElement>(null);
  const gestures = useGestures(surface, scene, framing);
  const moved = framing !== undefined && isMoved(framing.value);
  return (
    <>
      <Network {...props} surface={surface} />
      <div class="zoom" data-control>
        {controls}
        {moved && (
          <button class="small" onClick={() => (framing.value = { ...FRAMING.initial, whole: Boolean(controls) })}>
            Fit
          </button>
        )}
        {gestures &&
          (moved || scene.crowd) &&
          Object.entries(ZOOM_BUTTONS).map(([name, { sign, factor }]) => (
            <button key={name} class="small wide-only" aria-label={name} onClick={() => gestures.zoomBy(factor)}>
              {sign}
            </button>
          ))}
      </div>
    </>
  );
}

interface SmallProps extends ViewProps {
  /** Where each vertex would like to stand. */
  anchors?: Point[] | undefined;
  /** What to draw beneath the graph. */
  ground?: (scene: Scene) => JSX.Element;
}

export function SmallGraph({ anchors, ground, ...props }: SmallProps): JSX.Element | undefined {
  const { player, size, edges } = props;
  const { formula } = player;
  const framing = props.framing?.value ?? FRAMING.initial;
  const arrangement = useArranging(formula.summary.vertices, () => arranged(formula, size, anchors), [size]);
  const scene = useMemo(
    () => arrangement && smallScene(formula, arrangement, framing, edges),
    [arrangement, framing, edges],
  );
  const beneath = useMemo(() => scene && ground?.(scene), [scene]);
  return (
    scene && (
      <Movable {...props} scene={scene}>
        {beneath}
      </Movable>
    )
  );
}
