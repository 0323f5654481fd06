// An <svg> of the page with its look moved into attributes, as it is at this instant of its animations.
import { type Attributes, escaped, tag } from "./markup";

const INHERITED = [
  ...["fill", "fill-opacity", "fill-rule", "paint-order", "visibility", "marker-start", "marker-end"],
  ...["stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-dashoffset"],
  ...["stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-style", "font-weight", "letter-spacing", "text-anchor"],
];
/** Drawing programs differ on whether the baseline is inherited, so every piece of text has its own. */
const OWN: Partial<Record<string, string[]>> = {
  text: ["dominant-baseline", "text-decoration-line"],
  tspan: ["dominant-baseline", "text-decoration-line"],
  circle: ["r", "cx", "cy"],
  rect: ["x", "y", "width", "height", "rx"],
  path: ["vector-effect"],
  stop: ["stop-color"],
};
const FOR_THE_PAGE = /^(class|style|tabindex|role|aria-.*)$/;

type Look = Record<string, string>;

const spell = ({ a, b, c, d, e, f }: DOMMatrix): string =>
  `matrix(${[a, b, c, d, e, f].map((entry) => Number(entry.toFixed(4))).join(" ")})`;

const onScreen = (element: Element | null): DOMMatrix =>
  DOMMatrix.fromMatrix((element instanceof SVGGraphicsElement && element.getScreenCTM()) || undefined);

function lookOf(style: CSSStyleDeclaration): Look {
  return Object.fromEntries(INHERITED.map((name) => [name, style.getPropertyValue(name)]));
}

function ownAttributes(element: Element, style: CSSStyleDeclaration): Attributes {
  const attributes: Attributes = {};
  for (const { name, value } of element.attributes) if (!FOR_THE_PAGE.test(name)) attributes[name] = value;
  for (const name of OWN[element.localName] ?? []) {
    const value = style.getPropertyValue(name);
    if (!["", "auto", "none"].includes(value)) attributes[name.replace(/-line$/, "")] = value.replace(/px$/, "");
  }
  attributes["opacity"] = style.opacity === "1" ? undefined : style.opacity;
  if (element.localName === "path" && element.getAnimations().length > 0)
    attributes["d"] = /^path\("(.*)"\)$/.exec(style.getPropertyValue("d"))?.[1] ?? attributes["d"];
  if ([style.transform, style.translate, style.scale, style.rotate].some((value) => value !== "none"))
    attributes["transform"] = spell(onScreen(element.parentElement).inverse().multiply(onScreen(element)));
  return attributes;
}

function copy(node: Node, inherited: Look): string {
  if (!(node instanceof Element)) return node instanceof Text ? escaped(node.data) : "";
  const style = getComputedStyle(node);
  if (style.display === "none" || style.opacity === "0") return "";
  const [attributes, look] = [ownAttributes(node, style), lookOf(style)];
  for (const name of INHERITED) attributes[name] = look[name] === inherited[name] ? undefined : look[name];
  return tag(node.localName, attributes, contentOf(node, look));
}

function contentOf(element: Element, look: Look): string {
  return Array.from(element.childNodes, (child) => copy(child, look)).join("");
}

/** The drawing, in the window's coordinates. */
export function traceDrawing(svg: SVGSVGElement): string {
  const look = lookOf(getComputedStyle(svg));
  return tag("g", { transform: spell(onScreen(svg)), ...look }, contentOf(svg, look));
}
