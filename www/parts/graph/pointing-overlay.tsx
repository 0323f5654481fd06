// What is selected or pointed at, here or in any panel, drawn over the graph.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { rowNames } from "../../engine/rows";
import { spell } from "../../engine/layout/geometry";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";
import { pointed } from "../../state/pointing";
import { Actor, actorRadius } from "./actor";
import { Tag, VertexLabel } from "./captions";
import { courseOf, edgesPath, pathOf, pointOf, type SceneEdge } from "./drawing";
import { segmentPaths } from "../../picture/dial-shape";
import { shortNames } from "./labels";
import type { Scene } from "./scene";

interface Props {
  player: Player;
  scene: Scene;
  /** The edges of the vertex that is selected or pointed at. */
  ownEdges: SceneEdge[];
  edge: SceneEdge | undefined;
  marked: number[];
}

export function PointingOverlay({ player, scene, ownEdges, edge, marked }: Props): JSX.Element {
  const { formula } = player;
  const { vertex, row, variable, variables } = pointed.value;
  const lit = variable === undefined ? (variables ?? []) : [variable];
  const holds = (other: number): boolean => formula.variablesOf(other).some((own) => lit.includes(own));
  const holders = useMemo(() => (lit.length === 0 ? [] : scene.visible.filter(holds)), [scene, variable, variables]);
  const actors = [...new Set([player.selected.value, vertex])].filter(
    (actor) => actor !== undefined && actor < scene.points.length,
  ) as number[];
  const [{ rows }, phantoms] = [player.frame.value, shownPhantoms(player)];
  return (
    <g>
      {(scene.edgeLabels.length === 0 || ownEdges.length > 12) && (
        <path class="own-edges" d={edgesPath(scene, ownEdges)} />
      )}
      {[...new Set([...holders, ...marked])].map((other) => {
        const [{ x, y }, label] = [pointOf(scene, other), scene.vertexLabels.get(other)];
        return (
          <g key={other}>
            <circle class="halo" cx={x} cy={y} r={scene.radius * 1.05 + 2} />
            {label && (
              <VertexLabel
                formula={formula}
                vertex={other}
                at={label}
                fontSize={scene.fontSize}
                says={label.says}
                lit={lit}
              />
            )}
          </g>
        );
      })}
      {edge && <PointedEdge player={player} scene={scene} edge={edge} />}
      {actors.map((actor) => (
        <Actor
          key={actor}
          formula={formula}
          scene={scene}
          vertex={actor}
          rows={rows[actor] ?? 0}
          phantoms={phantoms?.[actor] ?? 0}
          lit={lit}
          halo="halo"
        />
      ))}
      {vertex !== undefined && row && (
        <path
          class="pointed-row"
          transform={`translate(${spell(pointOf(scene, vertex))})`}
          d={segmentPaths(actorRadius(scene), row.length)[rowNames(row.length).indexOf(row)]}
        />
      )}
    </g>
  );
}

function PointedEdge({
  player: { formula },
  scene,
  edge,
}: Pick<Props, "player" | "scene"> & { edge: SceneEdge }): JSX.Element {
  const course = courseOf(scene, edge.first, edge.second);
  const rim = Math.min(0.5, (scene.radius + 2) / course.length);
  const label = scene.edgeLabels.find(({ first, second }) => first === edge.first && second === edge.second);
  const text = shortNames(formula, formula.instance.sharedVariables(edge.first, edge.second));
  return (
    <>
      <path class="pointed-edge" d={pathOf(course, rim, 1 - rim)} />
      <Tag at={label ?? course.at(0.5)} text={text} fontSize={scene.edgeFontSize} look="dark" />
    </>
  );
}
