import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Disc } from "../../engine/layout/geometry";
import { fillOf, inkOn } from "../../picture/colours";
import { countOf, dialShape, type Face, segmentPaths } from "../../picture/dial-shape";
import { edgeOpacity, edgeWidth } from "../../picture/figure";
import { discOf, type Scene } from "../../picture/scene";
import { theme } from "../../state/storage/theme";
import { isInView } from "./crowd";

/** Each edge is a stroke of its own, and a little stronger than in SVG. */
const EDGE_STRENGTH = 1.3;
const BACKING_PX = 1.2;
/** The font's weight, and the drop in ems that centres the digits. */
const COUNT = { weight: 620, drop: 0.04 };

type Painter = (disc: Disc, face: Face) => void;

function drawEdges(context: CanvasRenderingContext2D, scene: Scene): void {
  context.globalAlpha = Math.min(1, EDGE_STRENGTH * edgeOpacity(scene));
  for (const { polyline, shared } of scene.edges) {
    context.lineWidth = edgeWidth(scene, shared);
    context.beginPath();
    for (const { x, y } of polyline) context.lineTo(x, y);
    context.stroke();
  }
  Object.assign(context, { globalAlpha: 1, lineWidth: 1 });
}

/** Clears the canvas, draws the edges, and returns a function that draws a dial over what is there. */
function prepare(canvas: HTMLCanvasElement, scene: Scene): Painter | undefined {
  canvas.width = scene.size.width * devicePixelRatio;
  canvas.height = scene.size.height * devicePixelRatio;
  const context = canvas.getContext("2d");
  if (!context) return undefined;
  const style = getComputedStyle(canvas);
  const paper = style.getPropertyValue("--paper");
  const edge = style.getPropertyValue("--edge");
  const ring = style.getPropertyValue("--ring");
  const spent = style.getPropertyValue("--spent");
  const alarm = style.getPropertyValue("--alarm");
  Object.assign(context, { strokeStyle: edge, textAlign: "center", textBaseline: "middle" });
  context.scale(devicePixelRatio, devicePixelRatio);
  drawEdges(context, scene);

  const { radius } = discOf(scene, 0);
  const rings = new Map([2, 4, 8].map((rows) => [rows, segmentPaths(radius, rows).map((d) => new Path2D(d))]));
  const circle = (reach: number, fill: string): void => {
    context.beginPath();
    context.arc(0, 0, reach, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  };
  return ({ x, y }, face) => {
    const { hasRing, disc, countSize } = dialShape(radius, face.length);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, x * devicePixelRatio, y * devicePixelRatio);
    circle(radius + BACKING_PX, paper);
    context.strokeStyle = face.includes("phantom") ? alarm : edge;
    const segments = hasRing ? rings.get(face.length) : undefined;
    for (const [row, path] of segments?.entries() ?? []) {
      context.fillStyle = face[row] === "admissible" ? ring : spent;
      if (face[row] === "phantom") context.stroke(path);
      else context.fill(path);
    }
    const count = countOf(face);
    circle(disc, fillOf(count));
    if (!hasRing) context.stroke();
    if (countSize === 0) return;
    context.font = `${COUNT.weight} ${countSize}px ${style.fontFamily}`;
    context.fillStyle = inkOn(count);
    context.fillText(count === 0 ? "∅" : String(count), 0, COUNT.drop * countSize);
  };
}

interface Props {
  scene: Scene;
  rows: Uint8Array;
  phantoms: Uint8Array | undefined;
  faceOf: (vertex: number) => Face;
}

/** The edges and dials of a large graph. A step repaints only the vertices that it changed. */
export function CanvasGraph({ scene, rows, phantoms, faceOf }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painted = useRef<{ paint?: Painter | undefined; rows?: Uint8Array }>({});
  useLayoutEffect(() => {
    painted.current = canvas.current ? { paint: prepare(canvas.current, scene) } : {};
  }, [scene, phantoms, theme.value]);
  useLayoutEffect(() => {
    const { paint, rows: before } = painted.current;
    for (const [vertex, disc] of scene.discs)
      if (rows[vertex] !== before?.[vertex] && isInView(disc, scene.size)) paint?.(disc, faceOf(vertex));
    painted.current.rows = rows;
  });
  return <canvas ref={canvas} class="layer" />;
}
