import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { clamp, spell } from "../../engine/layout/geometry";
import { VertexLabel } from "./captions";
import { type Geometry, pointOf } from "./drawing";
import { Disc, Glyph, Ring } from "../../picture/dial";
import { DETAIL_FROM } from "../../picture/dial-shape";
import { type Box, labelText, textWidth } from "./labels";
import type { Scene } from "./scene";

/** Small vertices are enlarged, but not so far that the two of an application touch. */
export function actorRadius({ radius, size }: Geometry, apart = Infinity): number {
  return Math.max(radius, Math.min(1.1 * size.rem, 0.42 * apart));
}

/** Roughly the room that an actor and its label take. */
export function actorBoxes(formula: Formula, scene: Scene, vertex: number): Box[] {
  const [centre, side, label] = [pointOf(scene, vertex), 2 * actorRadius(scene), scene.vertexLabels.get(vertex)];
  if (label?.says === "all") return [{ ...centre, width: side, height: side }, label];
  return [
    {
      ...centre,
      width: textWidth(labelText(formula, vertex, "all"), scene.size.rem),
      height: side + 3.4 * scene.size.rem,
    },
  ];
}

interface Props {
  formula: Formula;
  scene: Scene;
  vertex: number;
  rows: number;
  phantoms: number;
  radius?: number;
  struck?: number;
  lit?: number[];
  halo?: "imposing" | "halo";
  /** Where the label goes if the scene had no room for it. */
  labelAbove?: boolean;
}

/** A vertex that the reader should look at, drawn over the graph in full whatever the zoom. */
export function Actor(props: Props): JSX.Element {
  const {
    formula,
    scene,
    vertex,
    rows,
    phantoms,
    radius = actorRadius(scene),
    struck = 0,
    lit,
    halo,
    labelAbove,
  } = props;
  const centre = pointOf(scene, vertex);
  const label = scene.vertexLabels.get(vertex);
  const placed = label?.says === "all" && label;
  const fontSize = placed ? scene.fontSize : Math.max(scene.fontSize, 0.85 * scene.size.rem);
  const width = textWidth(labelText(formula, vertex, "all"), fontSize) + fontSize;
  const above =
    centre.y > scene.size.height - radius - 2 * fontSize || (labelAbove && !label && centre.y > radius + 2 * fontSize);
  const at = placed || {
    x: clamp(centre.x, width / 2, scene.size.width - width / 2),
    y: centre.y + (radius + fontSize) * (above ? -1 : 1),
  };
  // The graph beneath already shows the vertex, unless it is smaller there or in a crowd.
  const standsOut = radius > scene.radius || scene.crowded || radius < DETAIL_FROM.ring;
  const shape = { radius, width: formula.variablesOf(vertex).length, phantoms };
  return (
    <>
      <g transform={`translate(${spell(centre)})`}>
        {halo && <circle class={halo} r={radius + 2 + radius * 0.05} />}
        {standsOut ? (
          <Glyph {...shape} rows={rows} struck={struck} />
        ) : (
          struck !== 0 && <Ring {...shape} rows={rows} struck={struck} only={struck} />
        )}
        {struck !== 0 && (
          <g class={radius < DETAIL_FROM.rowNames ? "before little" : "before"}>
            {radius >= DETAIL_FROM.ring && <Ring {...shape} rows={rows | struck} only={struck} />}
            <Disc {...shape} rows={rows | struck} />
          </g>
        )}
      </g>
      {!placed && (
        <rect
          class="plate"
          x={at.x - width / 2}
          y={at.y - 0.75 * fontSize}
          width={width}
          height={1.6 * fontSize}
          rx={fontSize / 3}
        />
      )}
      <VertexLabel formula={formula} vertex={vertex} at={at} fontSize={fontSize} says="all" lit={lit} />
    </>
  );
}
