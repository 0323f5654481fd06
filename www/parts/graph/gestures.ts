// Pan, zoom and drag. This loads after the first picture, which does not need it.
import { type D3DragEvent, drag } from "d3-drag";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Point } from "../../engine/layout/geometry";
import { ZOOM_RANGE } from "../../state/screen/framing";
import type { Zoom } from "./scene";

const CLICK_DISTANCE = 4;

type Grabbed = Point & { vertex: number };

interface Listeners {
  grab: (at: Point) => Grabbed | undefined;
  onDrag: (dragged: Grabbed) => void;
  onZoom: (zoom: Zoom) => void;
}

export interface Gestures {
  zoomBy: (factor: number) => void;
  /** Sets the zoom without calling `onZoom`. */
  startFrom: (zoom: Zoom) => void;
}

export function attachGestures(element: HTMLElement, { grab, onDrag, onZoom }: Listeners): Gestures {
  let isSilent = false;
  const dragging = drag<HTMLElement, unknown, Grabbed | undefined>()
    .container(element)
    .clickDistance(CLICK_DISTANCE)
    .subject(grab)
    .on("drag", ({ subject, x, y }: D3DragEvent<HTMLElement, unknown, Grabbed>) =>
      onDrag({ vertex: subject.vertex, x, y }),
    );
  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent(ZOOM_RANGE)
    .clickDistance(CLICK_DISTANCE)
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!isSilent) onZoom(transform);
    });
  const surface = select(element).call(dragging).call(zooming).on("dblclick.zoom", null);
  return {
    zoomBy: (factor) => zooming.scaleBy(surface, factor),
    startFrom: ({ x, y, k }) => {
      isSilent = true;
      zooming.transform(surface, zoomIdentity.translate(x, y).scale(k));
      isSilent = false;
    },
  };
}
