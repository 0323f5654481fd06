import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../../engine/layout/geometry";
import { discOf, type Scene, vertexAt } from "../../picture/scene";
import { type Framing, rounded } from "../../state/screen/framing";
import type { Slot } from "../../state/slot";
import type { Gestures } from "./gestures";
import { zoomInPixels } from "./scene";

/** Pan, zoom and drag on the element, if there is a `framing` to keep them in. There are none until they have loaded. */
export function useGestures(
  element: RefObject<HTMLDivElement | null>,
  scene: Scene,
  framing: Slot<Framing> | undefined,
): Gestures | undefined {
  const [gestures, setGestures] = useState<Gestures>();
  const latest = useRef(scene);
  latest.current = scene;
  useLayoutEffect(() => {
    if (framing) gestures?.startFrom(zoomInPixels(scene.size, framing.peek()));
  }, [gestures, scene]);

  useEffect(() => {
    if (!framing) return;
    const shareOf = ({ x, y }: Point): Point => {
      const { width, height } = latest.current.size;
      return { x: rounded(x / width), y: rounded(y / height) };
    };
    const attach = async (): Promise<void> => {
      const { attachGestures } = await import(/* webpackChunkName: "gestures" */ "./gestures");
      if (!element.current) return;
      const attached = attachGestures(element.current, {
        onZoom: (next) => (framing.value = { ...framing.peek(), zoom: { ...shareOf(next), k: rounded(next.k) } }),
        grab: (at) => {
          const vertex = vertexAt(latest.current, at);
          return vertex === undefined ? undefined : { vertex, ...discOf(latest.current, vertex) };
        },
        onDrag: ({ vertex, x, y }) => {
          const zoom = zoomInPixels(latest.current.size, framing.peek());
          const others = framing.peek().dragged.filter((other) => other.vertex !== vertex);
          const share = shareOf({ x: (x - zoom.x) / zoom.k, y: (y - zoom.y) / zoom.k });
          framing.value = { ...framing.peek(), dragged: [...others, { vertex, ...share }] };
        },
      });
      setGestures(attached);
    };
    void attach();
  }, []);
  return gestures;
}
