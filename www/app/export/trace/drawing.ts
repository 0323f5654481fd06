// An <svg> of the page with its styles moved into attributes, as it is at this instant of its animations.
import type { Pause } from "../../../engine/slices";
import { baselineDrop } from "./boxes";
import { type Attributes, escaped, tag } from "./markup";

const INHERITED = [
  ...["fill", "fill-opacity", "fill-rule", "paint-order", "visibility", "marker-start", "marker-end"],
  ...["stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-dashoffset"],
  ...["stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-style", "font-weight", "letter-spacing", "text-anchor"],
];
/** By tag name, the other properties that a style sheet may set. */
const OWN: Partial<Record<string, string[]>> = {
  text: ["text-decoration-line"],
  tspan: ["text-decoration-line"],
  circle: ["r", "cx", "cy"],
  rect: ["x", "y", "width", "height", "rx"],
  path: ["vector-effect"],
  stop: ["stop-color"],
};
const DROPPED_ATTRIBUTES = /^(class|style|tabindex|role|aria-.*|dominant-baseline|pathLength)$/;

/** The values of the inherited properties. */
type Look = Record<string, string>;

const matrixText = ({ a, b, c, d, e, f }: DOMMatrix): string =>
  `matrix(${[a, b, c, d, e, f].map((entry) => Number(entry.toFixed(4))).join(" ")})`;

const screenMatrix = (element: Element | null): DOMMatrix =>
  DOMMatrix.fromMatrix((element instanceof SVGGraphicsElement && element.getScreenCTM()) || undefined);

function lookOf(style: CSSStyleDeclaration): Look {
  return Object.fromEntries(INHERITED.map((name) => [name, style.getPropertyValue(name)]));
}

function ownAttributes(element: Element, style: CSSStyleDeclaration): Attributes {
  const attributes: Attributes = {};
  for (const { name, value } of element.attributes) if (!DROPPED_ATTRIBUTES.test(name)) attributes[name] = value;
  for (const name of OWN[element.localName] ?? []) {
    const value = style.getPropertyValue(name);
    if (!["", "auto", "none"].includes(value)) attributes[name.replace(/-line$/, "")] = value.replace(/px$/, "");
  }
  attributes["opacity"] = style.opacity === "1" ? undefined : style.opacity;
  if (element.localName === "path" && element.getAnimations().length > 0)
    attributes["d"] = /^path\("(.*)"\)$/.exec(style.getPropertyValue("d"))?.[1] ?? attributes["d"];
  if ([style.transform, style.translate, style.scale, style.rotate].some((value) => value !== "none"))
    attributes["transform"] = matrixText(screenMatrix(element.parentElement).inverse().multiply(screenMatrix(element)));
  return attributes;
}

/** Some drawing programs ignore `dominant-baseline`, so a centred line is moved down to its own baseline. */
function baselineShift(element: Element, style: CSSStyleDeclaration): Attributes {
  const startsLine = element.localName === "text" || (element.localName === "tspan" && element.hasAttribute("y"));
  if (!startsLine || style.dominantBaseline !== "central") return {};
  return { y: Number(element.getAttribute("y")) + baselineDrop(style) };
}

/** Some drawing programs ignore `pathLength`, so dashes are given in the path's true length. */
function inTrueLengths(element: Element, look: Look): Look {
  if (!(element instanceof SVGGeometryElement) || !element.hasAttribute("pathLength")) return look;
  const scale = element.getTotalLength() / element.pathLength.baseVal;
  const scaled = (name: string): string =>
    (look[name] ?? "").replace(/[\d.]+(e-\d+)?/g, (length) => (Number(length) * scale).toFixed(2));
  return { ...look, "stroke-dasharray": scaled("stroke-dasharray"), "stroke-dashoffset": scaled("stroke-dashoffset") };
}

async function copy(node: Node, inherited: Look, pause: Pause): Promise<string> {
  if (!(node instanceof Element)) return node instanceof Text ? escaped(node.data) : "";
  await pause();
  if (!node.isConnected) return "";
  const style = getComputedStyle(node);
  if (style.display === "none" || style.opacity === "0") return "";
  const attributes = { ...ownAttributes(node, style), ...baselineShift(node, style) };
  const look = inTrueLengths(node, lookOf(style));
  for (const name of INHERITED) attributes[name] = look[name] === inherited[name] ? undefined : look[name];
  return tag(node.localName, attributes, await contentOf(node, look, pause));
}

async function contentOf(element: Element, look: Look, pause: Pause): Promise<string> {
  let markup = "";
  for (const child of element.childNodes) markup += await copy(child, look, pause);
  return markup;
}

/** The drawing, in the window's coordinates. */
export async function traceDrawing(svg: SVGSVGElement, pause: Pause): Promise<string> {
  const look = lookOf(getComputedStyle(svg));
  return tag("g", { transform: matrixText(screenMatrix(svg)), ...look }, await contentOf(svg, look, pause));
}
