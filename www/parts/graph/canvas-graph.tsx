import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { count, has, level, rowNames } from "../../engine/rows";
import { theme } from "../../state/storage/theme";
import { fillOf, inkOn } from "../../picture/colours";
import { pointOf } from "./drawing";
import { DETAIL_FROM, glyphShape, segmentPaths } from "../../picture/dial-shape";
import { edgeOpacity, type Scene } from "./scene";
import { Captions, type DrawingProps, edgeWidth } from "./svg-graph";

type Painter = (vertex: number, width: number, rows: number, phantoms: number) => void;

/** Clears the canvas, draws the edges, and returns a function that draws a vertex over what is there. */
function prepare(canvas: HTMLCanvasElement, scene: Scene): Painter | undefined {
  const { size, radius } = scene;
  [canvas.width, canvas.height] = [size.width * devicePixelRatio, size.height * devicePixelRatio];
  const context = canvas.getContext("2d");
  if (!context) return undefined;
  const style = getComputedStyle(canvas);
  const [paper, edge, ring, spent, accent] = ["paper", "edge", "ring", "spent", "accent"].map((name) =>
    style.getPropertyValue(`--${name}`),
  ) as [string, string, string, string, string];
  Object.assign(context, {
    strokeStyle: edge,
    textAlign: "center",
    textBaseline: "middle",
  });
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const { first, second, shared, faded } of scene.edges) {
    const [from, to] = [pointOf(scene, first), pointOf(scene, second)];
    context.globalAlpha = Math.min(1, 1.3 * edgeOpacity(scene)) * (faded ? 0.25 : 1);
    context.lineWidth = edgeWidth(scene, shared);
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
  }
  Object.assign(context, { globalAlpha: 1, lineWidth: 1 });

  const { disc, countSize } = glyphShape(radius);
  const segments = [0, 1, 2, 3].map((width) =>
    rowNames(width).map((row, index) => ({ row, path: new Path2D(segmentPaths(radius, width)[index]) })),
  );
  const circle = (reach: number, fill: string): void => {
    context.beginPath();
    context.arc(0, 0, reach, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  };
  return (vertex, width, rows, phantoms) => {
    const { x, y } = pointOf(scene, vertex);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, x * devicePixelRatio, y * devicePixelRatio);
    circle(radius + 1.2, paper);
    const hasRing = radius >= DETAIL_FROM.ring;
    context.strokeStyle = phantoms === 0 ? edge : accent;
    for (const { row, path } of (hasRing && segments[width]) || []) {
      context.fillStyle = has(rows, row) ? ring : spent;
      if (has(rows & phantoms, row)) context.stroke(path);
      else context.fill(path);
    }
    circle(disc, fillOf(level(rows)));
    if (!hasRing) context.stroke();
    if (countSize === 0) return;
    context.font = `620 ${countSize * (width < 3 ? 0.7 : 1)}px ${style.fontFamily}`;
    context.fillStyle = inkOn(level(rows));
    context.fillText(
      rows === 0 ? "∅" : `${count(rows, width)}${width < 3 ? `/${2 ** width}` : ""}`,
      0,
      countSize * 0.04,
    );
  };
}

/** A step repaints only the vertices that it changed. */
export function CanvasGraph({ formula, scene, rows, phantoms }: DrawingProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painted = useRef<{ paint?: Painter | undefined; rows?: Uint8Array }>({});
  const widths = useMemo(() => scene.points.map((_, vertex) => formula.variablesOf(vertex).length), [formula]);
  useLayoutEffect(() => {
    painted.current = canvas.current ? { paint: prepare(canvas.current, scene) } : {};
  }, [scene, phantoms, theme.value]);
  useLayoutEffect(() => {
    const { paint, rows: before } = painted.current;
    for (const vertex of scene.visible) {
      if (rows[vertex] !== before?.[vertex])
        paint?.(vertex, widths[vertex] ?? 3, rows[vertex] ?? 0, phantoms?.[vertex] ?? 0);
    }
    painted.current.rows = rows;
  });
  const captions = useMemo(() => <Captions formula={formula} scene={scene} />, [scene]);
  return (
    <>
      <canvas ref={canvas} class="layer" />
      <svg class="picture layer" aria-hidden="true">
        {captions}
      </svg>
    </>
  );
}
