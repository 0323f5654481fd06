// The HTML in a picture, such as its legend, captions and tables, as SVG shapes and text in the window's coordinates.
import { type Attributes, escaped, isTransparent, rectAttributes, tag } from "./markup";

const DASHES: Partial<Record<string, string>> = { dashed: "4 3", dotted: "1 2" };

/** Tabular figures have no SVG attribute, so they need a CSS rule. */
export const TEXT_RULES = ".tabular{font-variant-numeric:tabular-nums}";

let measuringContext: CanvasRenderingContext2D | null | undefined;

function borderOf(style: CSSStyleDeclaration, side: string): Attributes | undefined {
  const width = parseFloat(style.getPropertyValue(`border-${side}-width`));
  const stroke = style.getPropertyValue(`border-${side}-color`);
  const kind = style.getPropertyValue(`border-${side}-style`);
  const isVisible = width > 0 && !isTransparent(stroke);
  return isVisible ? { stroke, "stroke-width": width, "stroke-dasharray": DASHES[kind] } : undefined;
}

/** A shadow with no offset and no blur is a frame. */
function frameOf({ boxShadow }: CSSStyleDeclaration): Attributes | undefined {
  const [, stroke, width] = /^(\w+\([^)]*\)) 0px 0px 0px ([\d.]+)px/.exec(boxShadow) ?? [];
  return stroke === undefined ? undefined : { stroke, "stroke-width": width };
}

function sidesOf({ left, top, right, bottom }: DOMRect): Record<string, Attributes> {
  return {
    top: { x1: left, y1: top, x2: right, y2: top },
    right: { x1: right, y1: top, x2: right, y2: bottom },
    bottom: { x1: left, y1: bottom, x2: right, y2: bottom },
    left: { x1: left, y1: top, x2: left, y2: bottom },
  };
}

function cornerRadius({ width, height }: DOMRect, { borderTopLeftRadius: radius }: CSSStyleDeclaration): number {
  return radius === "50%" ? width / 2 : Math.min(parseFloat(radius), width / 2, height / 2);
}

function traceRect(box: DOMRect, style: CSSStyleDeclaration, fill: string, outline: Attributes | undefined): string {
  if (!outline && isTransparent(fill)) return "";
  const rx = cornerRadius(box, style) || undefined;
  return tag("rect", { ...rectAttributes(box), rx, fill: isTransparent(fill) ? "none" : fill, ...outline });
}

/** An element's background and borders. */
export function traceBox(box: DOMRect, style: CSSStyleDeclaration, fill = style.backgroundColor): string {
  const sides = Object.entries(sidesOf(box)).map(([side, ends]) => ({ ends, border: borderOf(style, side) }));
  const top = sides[0]?.border;
  const isAllRound = top && sides.every(({ border }) => border?.["stroke"] === top["stroke"]);
  if (isAllRound) return traceRect(box, style, fill, top);
  const lines = sides.map(({ ends, border }) => (border ? tag("line", { ...ends, ...border }) : ""));
  return traceRect(box, style, fill, frameOf(style)) + lines.join("");
}

/** A pseudo-element over its element, such as the stroke through a row. It has no box to measure, so its style places it. */
export function traceDecoration(element: Element, box: DOMRect, which: "::before" | "::after"): string {
  const style = getComputedStyle(element, which);
  if (style.content !== '""' || style.position !== "absolute" || style.opacity === "0") return "";
  const scaleX = style.scale === "none" ? new DOMMatrix(style.transform).a : parseFloat(style.scale);
  const x = box.x + parseFloat(style.left);
  const y = box.y + parseFloat(style.top);
  const fill = style.backgroundImage === "none" ? style.backgroundColor : style.color;
  return traceBox(new DOMRect(x, y, parseFloat(style.width) * scaleX, parseFloat(style.height)), style, fill);
}

/** The stroke through a cell of a row that is out. On the page it is a background, with a gap for the letter. */
export function traceStrike(box: DOMRect, style: CSSStyleDeclaration): string {
  const halfGap = parseFloat(style.fontSize) / 2;
  const length = box.width / 2 - halfGap;
  const d = `M${box.x} ${box.y + box.height / 2}h${length}m${2 * halfGap} 0h${length}`;
  const thickness = style.backgroundSize.split(" ")[1];
  return tag("path", { d, stroke: style.color, "stroke-width": parseFloat(thickness ?? "1"), class: "strike" });
}

/** The text's lines, as the browser has broken them. */
export function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = new Range();
  // A line can also break after a hyphen.
  for (const { 0: word, index } of node.data.matchAll(/[^ \n\t-]+-*|-+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = [...range.getClientRects()].find(({ width }) => width > 0);
    const line = lines.at(-1);
    if (!box) continue;
    if (line && Math.abs(line.box.y - box.y) < box.height / 2) {
      line.text += /\s/.test(node.data.charAt(index - 1)) ? ` ${word}` : word;
      line.box = new DOMRect(line.box.x, line.box.y, box.right - line.box.x, line.box.height);
    } else lines.push({ text: word, box });
  }
  return lines;
}

/** A line in a vertical writing mode, which here always reads upwards. */
function traceVertical(text: string, { x, bottom, width, height }: DOMRect, style: CSSStyleDeclaration): string {
  const turned = traceHorizontal(text, new DOMRect(0, 0, height, width), style);
  return tag("g", { transform: `translate(${x} ${bottom}) rotate(-90)` }, turned);
}

export function traceText(text: string, box: DOMRect, style: CSSStyleDeclaration): string {
  const shown = style.textTransform === "uppercase" ? text.toUpperCase() : text;
  return style.writingMode === "horizontal-tb" ? traceHorizontal(shown, box, style) : traceVertical(shown, box, style);
}

/** How far the baseline lies below the middle of a line of text. */
export function baselineDrop({ fontSize, fontFamily }: CSSStyleDeclaration): number {
  measuringContext ??= document.createElement("canvas").getContext("2d");
  if (!measuringContext) return 0;
  measuringContext.font = `${fontSize} ${fontFamily}`;
  const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = measuringContext.measureText("");
  return (above - below) / 2;
}

/** One line of text, centred on the box's height. */
function traceHorizontal(text: string, box: DOMRect, style: CSSStyleDeclaration): string {
  const unless = (usual: string, value: string): string | undefined => (value === usual ? undefined : value);
  const attributes = {
    x: box.x,
    y: box.y + box.height / 2 + baselineDrop(style),
    fill: style.color,
    "font-family": style.fontFamily,
    "font-size": style.fontSize,
    "font-weight": style.fontWeight,
    "font-style": unless("normal", style.fontStyle),
    "letter-spacing": unless("normal", style.letterSpacing),
    // Underlines are left out: they mark links, and a picture has none.
    "text-decoration": style.textDecorationLine === "line-through" ? "line-through" : undefined,
    class: style.fontVariantNumeric.includes("tabular") ? "tabular" : undefined,
  };
  return tag("text", attributes, escaped(text));
}
