// The tree of a search's choices, of DPLL's, or of a proof's cases.
import type { JSX, SVGAttributes } from "preact";
import { ORIGIN, type Point, svgPoint } from "../engine/layout/geometry";
import type { Size } from "../ui/size";
import { type Branch, treeScene } from "./tree-layout";
import "./tree.css";

/** A smaller dot has no room for its sign. In pixels. */
const SIGN_FROM = 5;
const SIGN_OF_RADIUS = 1.3;
/** In a tree of more nodes, each is a bare dot, and only one is drawn in each square of a grid. */
const CROWDED = { aboveNodes: 300, gridPx: 3 };
const SIGNS: Partial<Record<TreeNode["look"], string>> = { failed: "✗", survived: "✓" };

export interface TreeNode extends Branch {
  /** "current" is on the path to the current branch, and "left" was visited earlier. A "secret" node is not drawn. */
  look: "secret" | "ahead" | "current" | "left" | "failed" | "survived";
  /** Whether it is on the path to the current branch, even if it has failed. */
  isOnWay?: boolean;
  attributes?: SVGAttributes<SVGGElement> & Partial<Record<`data-${string}`, string>>;
}

interface Props {
  nodes: TreeNode[];
  size: Size;
  /** Whether the tree will not grow. */
  isWhole?: boolean;
}

/** The contents of an `<svg class="picture">`. */
export function Tree({ nodes, size, isWhole = false }: Props): JSX.Element {
  const branches = nodes.map((node) => ({ ...node, text: [node.text, SIGNS[node.look]].join(" ").trim() }));
  const { places, pills, dotRadius, levelHeight } = treeScene(branches, size, isWhole);
  const at = (id: number | undefined): Point => places.get(id) ?? ORIGIN;
  const shown = nodes.filter(({ look }) => look !== "secret");
  const twigs = (some: TreeNode[]): string =>
    some
      .map(({ id, parent }) => {
        const { x, y } = at(id);
        return `M${svgPoint(at(parent))}V${(y - levelHeight / 2).toFixed(1)}H${x.toFixed(1)}V${y.toFixed(1)}`;
      })
      .join("");
  const mark = ({ id, text, look, attributes }: TreeNode): JSX.Element => {
    const pill = pills.get(id);
    const { width = 2 * dotRadius, height = width, fontSize = SIGN_OF_RADIUS * dotRadius } = pill ?? {};
    const sign = dotRadius >= SIGN_FROM ? SIGNS[look] : undefined;
    return (
      <g key={id} class={`node ${look}`} transform={`translate(${svgPoint(at(id))})`} {...attributes}>
        {!pill && <title>{text}</title>}
        <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
        <text font-size={fontSize}>{pill?.text ?? sign}</text>
      </g>
    );
  };
  const dotsOf = (look: TreeNode["look"]): JSX.Element => {
    const squareOf = ({ x, y }: Point): string => `${Math.round(x / CROWDED.gridPx)} ${Math.round(y / CROWDED.gridPx)}`;
    const points = shown.filter((node) => node.look === look).map(({ id }) => at(id));
    const side = 2 * dotRadius;
    return (
      <g key={look} class={look}>
        {Array.from(new Map(points.map((point) => [squareOf(point), point])), ([square, { x, y }]) => (
          <rect key={square} x={x - dotRadius} y={y - dotRadius} width={side} height={side} rx={dotRadius} />
        ))}
      </g>
    );
  };
  return (
    <g class={dotRadius < SIGN_FROM ? "tree fine" : "tree"}>
      <path class="twigs" d={twigs(shown)} />
      <path class="twigs way" d={twigs(shown.filter(({ look, isOnWay }) => isOnWay ?? look === "current"))} />
      {shown.length > CROWDED.aboveNodes ? (["failed", "survived", "current"] as const).map(dotsOf) : shown.map(mark)}
    </g>
  );
}
