import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import { alike } from "../../state/screen/fields";
import { FRAMING, type Framing, rounded } from "../../state/screen/framing";
import type { Slot } from "../../state/slot";
import type { Size } from "../../ui/size";
import { pointOf } from "./drawing";
import type { Gestures } from "./gestures";
import { type EdgeChoice, fit, type Scene, sceneOf, vertexAt } from "./scene";

/** The first picture has the network and the processor to itself, and no hand is this quick. */
const GESTURES_AFTER_MS = 100;

export interface Viewport {
  scene: Scene;
  /** Whether the user has panned, zoomed or dragged. */
  moved: boolean;
  /** Once they are attached. */
  gestures: Gestures | undefined;
  refit: () => void;
}

/** The scene, with pan, zoom and drag on the element if there is a `framing` to keep them in. */
export function useViewport(
  element: RefObject<HTMLDivElement | null>,
  formula: Formula,
  layout: Layout,
  size: Size,
  framing: Slot<Framing> | undefined,
  edges: EdgeChoice | undefined,
): Viewport {
  const framed = framing?.value ?? FRAMING.initial;
  const [gestures, setGestures] = useState<Gestures>();
  const zoom = useMemo(() => {
    const { x, y, k } = framed.zoom;
    return { x: x * size.width, y: y * size.height, k };
  }, [framed.zoom, size]);
  const fitted = useMemo(() => fit(layout, size), [layout, size]);
  const scene = useMemo(() => {
    const points = [...fitted.points];
    for (const { vertex, x, y } of framed.dragged) {
      if (vertex < points.length) points[vertex] = { x: x * size.width, y: y * size.height };
    }
    return sceneOf(formula, layout, size, { ...fitted, points }, zoom, edges);
  }, [fitted, framed.dragged, zoom, edges]);
  const latest = useRef({ scene, zoom });
  latest.current = { scene, zoom };
  useLayoutEffect(() => gestures?.startFrom(zoom), [gestures, zoom]);

  useEffect(() => {
    if (!framing) return;
    const shareOf = ({ x, y }: Point): Point => {
      const { width, height } = latest.current.scene.size;
      return { x: rounded(x / width), y: rounded(y / height) };
    };
    const attach = async (): Promise<void> => {
      const { attachGestures } = await import(/* webpackChunkName: "gestures" */ "./gestures");
      if (!element.current) return;
      const attached = attachGestures(element.current, {
        onZoom: (next) => (framing.value = { ...framing.peek(), zoom: { ...shareOf(next), k: rounded(next.k) } }),
        grab: (at) => {
          const vertex = vertexAt(latest.current.scene, at);
          return vertex === undefined ? undefined : { vertex, ...pointOf(latest.current.scene, vertex) };
        },
        onDrag: ({ vertex, x, y }) => {
          const { zoom } = latest.current;
          const others = framing.peek().dragged.filter((other) => other.vertex !== vertex);
          const share = shareOf({ x: (x - zoom.x) / zoom.k, y: (y - zoom.y) / zoom.k });
          framing.value = { ...framing.peek(), dragged: [...others, { vertex, ...share }] };
        },
      });
      setGestures(attached);
    };
    const waiting = setTimeout(() => void attach(), GESTURES_AFTER_MS);
    return () => clearTimeout(waiting);
  }, []);

  const refit = (): void => {
    if (framing) framing.value = FRAMING.initial;
  };
  return {
    scene,
    gestures,
    refit,
    moved: !alike(FRAMING, framed, FRAMING.initial),
  };
}
