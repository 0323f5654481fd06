// The text in a graph.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { type Point, spell } from "../../engine/layout/geometry";
import { vertexName } from "../../words/names";
import { type Says, shortName, shortNames, textWidth } from "./labels";

interface VertexLabelProps {
  formula: Formula;
  vertex: number;
  at: Point;
  fontSize: number;
  says: Says;
  /** Variables to light up. */
  lit?: number[];
}

export function VertexLabel({ formula, vertex, at, fontSize, says, lit = [] }: VertexLabelProps): JSX.Element {
  const variables = formula.variablesOf(vertex);
  return (
    <text class="vertex-label" x={at.x} y={at.y} font-size={fontSize}>
      {says !== "variables" && <tspan class="name">{vertexName(vertex)}</tspan>}
      {says !== "name" && (
        <tspan dx={says === "all" ? fontSize * 0.2 : 0}>
          {lit.length === 0
            ? ` ${shortNames(formula, variables)}`
            : variables.map((variable, index) => (
                <tspan key={index} class={lit.includes(variable) ? "lit" : undefined}>
                  {` ${shortName(formula, variable)}`}
                </tspan>
              ))}
        </tspan>
      )}
    </text>
  );
}

interface TagProps {
  at: Point;
  text: string;
  fontSize: number;
  look: "plain" | "dark" | "strong";
}

export function tagWidth(text: string, fontSize: number): number {
  return textWidth(text, fontSize) + 1.2 * fontSize;
}

/** A few words on a pill. */
export function Tag({ at, text, fontSize, look }: TagProps): JSX.Element {
  const [width, height] = [tagWidth(text, fontSize), fontSize * (look === "plain" ? 1.3 : 1.7)];
  const trim = look === "plain" ? fontSize * 0.4 : 0;
  return (
    <g class={`tag ${look}`} transform={`translate(${spell(at)})`}>
      <rect x={(trim - width) / 2} y={-height / 2} width={width - trim} height={height} rx={height / 2} />
      <text font-size={fontSize}>{text}</text>
    </g>
  );
}
