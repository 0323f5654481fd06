// What is selected or pointed at, here or in any panel, drawn over the graph.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { type Disc, svgPoint } from "../../engine/layout/geometry";
import { rowNames } from "../../engine/rows";
import { along, pathOf } from "../../picture/polyline";
import { Dial } from "../../picture/dial";
import { type Face, segmentPaths } from "../../picture/dial-shape";
import { Halo, TagAt, VertexLabel } from "../../picture/marks";
import { discOf, type Scene, type SceneEdge, sharedBy } from "../../picture/scene";
import type { Spotlight } from "../../picture/spotlight";
import { shortNames } from "../../picture/text";
import { pointed } from "../../state/pointing";

interface Props {
  formula: Formula;
  scene: Scene;
  /** The vertices that are selected or pointed at, unless the step has brought them forward already. */
  spotlights: Spotlight[];
  /** The edges of the vertex that is selected or pointed at. */
  ownEdges: SceneEdge[];
  edge: SceneEdge | undefined;
  marked: number[];
  faceOf: (vertex: number) => Face;
}

function PointedEdge({ formula, scene, edge }: Pick<Props, "formula" | "scene"> & { edge: SceneEdge }): JSX.Element {
  const text = shortNames(formula, sharedBy(formula, edge.first, edge.second));
  return (
    <>
      <path class="pointed-edge" d={pathOf(edge.polyline)} />
      <TagAt at={edge.label ?? along(edge.polyline, 0.5)} text={text} fontSize={scene.fontSize} look="dark" />
    </>
  );
}

export function PointingOverlay({ formula, scene, spotlights, ownEdges, edge, marked, faceOf }: Props): JSX.Element {
  const { vertex, row, variable, variables } = pointed.value;
  const lit = variable === undefined ? (variables ?? []) : [variable];
  const holds = (other: number): boolean => formula.variablesOf(other).some((own) => lit.includes(own));
  const holders = useMemo(
    () => (lit.length === 0 ? [] : [...scene.discs.keys()].filter(holds)),
    [scene, variable, variables],
  );
  const discs = new Map(spotlights.flatMap((spotlight) => [...spotlight.discs]));
  const discFor = (one: number): Disc => discs.get(one) ?? discOf(scene, one);
  const ringed = [...new Set([...holders, ...marked])].filter((one) => scene.discs.has(one));
  const showsOwnEdges = scene.edges.length < formula.summary.edges || !scene.edges[0]?.label;
  return (
    <g>
      {showsOwnEdges && <path class="own-edges" d={ownEdges.map(({ polyline }) => pathOf(polyline)).join("")} />}
      {edge && <PointedEdge formula={formula} scene={scene} edge={edge} />}
      {scene.crowd &&
        Array.from(discs, ([one, disc]) => (
          <g key={one} transform={`translate(${svgPoint(disc)})`}>
            <Dial radius={disc.radius} face={faceOf(one)} />
          </g>
        ))}
      {ringed.map((one) => (
        <Halo key={one} disc={discFor(one)} />
      ))}
      {spotlights
        .flatMap(({ labels }) => labels)
        .map((label) => (
          <VertexLabel
            key={label.vertex}
            namer={formula}
            label={label}
            lookOf={(own) => lit.includes(own) && "lit"}
            plated={label !== scene.labels.get(label.vertex)}
          />
        ))}
      {vertex !== undefined && row && scene.discs.has(vertex) && (
        <path
          class="pointed-row"
          transform={`translate(${svgPoint(discFor(vertex))})`}
          d={segmentPaths(discFor(vertex).radius, 2 ** row.length)[rowNames(row.length).indexOf(row)]}
        />
      )}
    </g>
  );
}
