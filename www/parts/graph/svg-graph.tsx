import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { count } from "../../engine/rows";
import { spell } from "../../engine/layout/geometry";
import { Tag, VertexLabel } from "./captions";
import { edgesPath, type Geometry, pointOf, type SceneEdge } from "./drawing";
import { Glyph } from "../../picture/dial";
import { edgeOpacity, type Scene } from "./scene";

export interface DrawingProps {
  formula: Formula;
  scene: Scene;
  rows: Uint8Array;
  phantoms: Uint8Array | undefined;
}

/** An edge that shares two variables is twice as thick. */
export function edgeWidth({ radius, crowded }: Geometry, shared: number): number {
  return shared * (crowded ? 0.7 : Math.min(1.75, Math.max(1.2, radius / 26)));
}

function Edges({ scene }: { scene: Scene }): JSX.Element {
  const path = (test: (edge: SceneEdge) => unknown): string => edgesPath(scene, scene.edges.filter(test));
  return (
    <g class="edges" stroke-opacity={edgeOpacity(scene)}>
      <path class="faded" d={path(({ faded }) => faded)} />
      {[1, 2].map((shared) => (
        <path
          key={shared}
          d={path((edge) => !edge.faded && edge.shared === shared)}
          stroke-width={edgeWidth(scene, shared)}
        />
      ))}
    </g>
  );
}

export function Captions({ formula, scene }: Pick<DrawingProps, "formula" | "scene">): JSX.Element {
  const { fontSize, edgeFontSize, edgeLabels, vertexLabels } = scene;
  return (
    <g>
      {edgeLabels.map((label) => (
        <g
          key={`${label.first},${label.second}`}
          class={label.faded ? "faded" : undefined}
          data-edge={`${label.first + 1},${label.second + 1}`}
        >
          <Tag at={label} text={label.text} fontSize={edgeFontSize} look="plain" />
        </g>
      ))}
      {Array.from(vertexLabels, ([vertex, label]) => (
        <VertexLabel key={vertex} formula={formula} vertex={vertex} at={label} fontSize={fontSize} says={label.says} />
      ))}
    </g>
  );
}

function Vertex({
  formula,
  scene,
  vertex,
  rows,
  phantoms,
}: Pick<DrawingProps, "formula" | "scene"> & Record<"vertex" | "rows" | "phantoms", number>): JSX.Element {
  const variables = formula.variablesOf(vertex);
  return (
    <g
      transform={`translate(${spell(pointOf(scene, vertex))})`}
      data-vertex={variables.join()}
      data-admissible={count(rows, variables.length)}
    >
      <Glyph radius={scene.radius} width={variables.length} rows={rows} phantoms={phantoms} />
    </g>
  );
}

export function SvgGraph({ formula, scene, rows, phantoms }: DrawingProps): JSX.Element {
  const edges = useMemo(() => <Edges scene={scene} />, [scene]);
  const captions = useMemo(() => <Captions formula={formula} scene={scene} />, [scene]);
  // A vertex that is handed its old element again is passed over.
  const drawn = useMemo((): { look: number; element: JSX.Element }[] => [], [scene]);
  const vertices = scene.points.map((_, vertex) => {
    const own = { rows: rows[vertex] ?? 0, phantoms: phantoms?.[vertex] ?? 0 };
    const look = 256 * own.phantoms + own.rows;
    if (drawn[vertex]?.look !== look)
      drawn[vertex] = {
        look,
        element: <Vertex key={vertex} formula={formula} scene={scene} vertex={vertex} {...own} />,
      };
    return drawn[vertex].element;
  });
  return (
    <svg class="picture layer" aria-hidden="true">
      {edges}
      {captions}
      {vertices}
    </svg>
  );
}
