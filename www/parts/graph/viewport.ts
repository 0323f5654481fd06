import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { Size } from "../../ui/size";
import type { Gestures } from "./gestures";
import { fit, NO_ZOOM, pointOf, type Scene, sceneOf, vertexAt } from "./scene";

/** How each formula was last drawn, for exporting the same picture. */
export const shownScenes = new WeakMap<Formula, Scene>();

export interface Viewport {
  scene: Scene;
  /** Whether the user has panned, zoomed or dragged. */
  moved: boolean;
  /** Once they are attached. */
  gestures: Gestures | undefined;
  refit: () => void;
}

/** The scene, with pan, zoom and drag on the element if it is `movable`. */
export function useViewport(
  element: RefObject<HTMLDivElement | null>,
  formula: Formula,
  layout: Layout,
  size: Size,
  movable: boolean,
): Viewport {
  const [zoom, setZoom] = useState(NO_ZOOM);
  const [gestures, setGestures] = useState<Gestures>();
  // As shares of the frame, so that dragged vertices keep their places when it is resized.
  const [dragged, setDragged] = useState<Record<number, Point>>({});
  const fitted = useMemo(() => fit(layout, size), [layout, size]);
  const scene = useMemo(() => {
    const points = fitted.points.map((point, vertex) => {
      const share = dragged[vertex];
      return share ? { x: share.x * size.width, y: share.y * size.height } : point;
    });
    return sceneOf(formula, layout, size, { ...fitted, points }, zoom);
  }, [fitted, dragged, zoom]);
  const latest = useRef({ scene, zoom });
  latest.current = { scene, zoom };
  if (movable) shownScenes.set(formula, scene);

  useEffect(() => {
    if (!movable) return;
    void import(/* webpackChunkName: "gestures" */ "./gestures").then(({ attachGestures }) => {
      if (!element.current) return;
      const attached = attachGestures(element.current, {
        onZoom: setZoom,
        grab: (at) => {
          const vertex = vertexAt(latest.current.scene, at);
          return vertex === undefined ? undefined : { vertex, ...pointOf(latest.current.scene, vertex) };
        },
        onDrag: ({ vertex, x, y }) => {
          const { scene, zoom } = latest.current;
          const share = { x: (x - zoom.x) / zoom.k / scene.size.width, y: (y - zoom.y) / zoom.k / scene.size.height };
          setDragged((before) => ({ ...before, [vertex]: share }));
        },
      });
      setGestures(attached);
    });
  }, []);

  const refit = (): void => {
    gestures?.unzoom();
    setDragged({});
  };
  return {
    scene,
    gestures,
    refit,
    moved: zoom.k !== 1 || zoom.x !== 0 || zoom.y !== 0 || Object.keys(dragged).length > 0,
  };
}
