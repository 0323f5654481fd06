// The HTML in a picture, such as its legend, captions and tables, as SVG shapes and text in the window's coordinates.
import { type Attributes, escaped, isClear, placed, tag } from "./markup";

/** For each side, the corners that its border runs between, as shares of the box. */
const SIDES = { top: [0, 0, 1, 0], right: [1, 0, 1, 1], bottom: [0, 1, 1, 1], left: [0, 0, 0, 1] } as const;
const DASHES: Partial<Record<string, string>> = { dashed: "4 3", dotted: "1 2" };

/** The one part of a text's look that has no attribute. */
export const TEXT_RULES = ".tabular{font-variant-numeric:tabular-nums}";

let ruler: CanvasRenderingContext2D | null | undefined;

function borderOf(style: CSSStyleDeclaration, side: string): Attributes | undefined {
  const [width = "", stroke = "", kind = ""] = ["width", "color", "style"].map((part) =>
    style.getPropertyValue(`border-${side}-${part}`),
  );
  if (!(parseFloat(width) > 0) || isClear(stroke)) return undefined;
  return { stroke, "stroke-width": parseFloat(width), "stroke-dasharray": DASHES[kind] };
}

/** A shadow with no offset and no blur is a frame. */
function frameOf({ boxShadow }: CSSStyleDeclaration): Attributes | undefined {
  const [, stroke, width] = /^(\w+\([^)]*\)) 0px 0px 0px ([\d.]+)px/.exec(boxShadow) ?? [];
  return stroke === undefined ? undefined : { stroke, "stroke-width": width };
}

/** An element's background and borders. */
export function traceBox(box: DOMRect, style: CSSStyleDeclaration, fill = style.backgroundColor): string {
  const borders = Object.entries(SIDES).map(([side, ends]) => ({ ends, border: borderOf(style, side) }));
  const isAllRound = borders.every(({ border }) => border && border["stroke"] === borders[0]?.border?.["stroke"]);
  const frame = isAllRound ? borders[0]?.border : frameOf(style);
  const rx = Math.min(parseFloat(style.borderTopLeftRadius), box.width / 2, box.height / 2);
  const round = style.borderTopLeftRadius === "50%" ? box.width / 2 : rx;
  const shape = { ...placed(box), rx: round || undefined, fill: isClear(fill) ? "none" : fill, ...frame };
  const lines = borders.map(({ border, ends: [x1, y1, x2, y2] }) => {
    const across = (share: number) => box.x + share * box.width;
    const down = (share: number) => box.y + share * box.height;
    const ends = { x1: across(x1), y1: down(y1), x2: across(x2), y2: down(y2) };
    return border && !isAllRound ? tag("line", { ...ends, ...border }) : "";
  });
  return (frame || !isClear(fill) ? tag("rect", shape) : "") + lines.join("");
}

/** A decoration that is placed over its element, such as the stroke through a row. It cannot be measured. */
export function traceDecoration(element: Element, box: DOMRect, which: "::before" | "::after"): string {
  const style = getComputedStyle(element, which);
  if (style.content !== '""' || style.position !== "absolute" || style.opacity === "0") return "";
  const [left = 0, top = 0, width = 0, height = 0] = [style.left, style.top, style.width, style.height].map(parseFloat);
  const grown = style.scale === "none" ? new DOMMatrix(style.transform).a : parseFloat(style.scale);
  const fill = style.backgroundImage === "none" ? style.backgroundColor : style.color;
  return traceBox(new DOMRect(box.x + left, box.y + top, width * grown, height), style, fill);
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
function traceUpright(text: string, { x, bottom, width, height }: DOMRect, style: CSSStyleDeclaration): string {
  const turned = traceLevel(text, new DOMRect(0, 0, height, width), style);
  return tag("g", { transform: `translate(${x} ${bottom}) rotate(-90)` }, turned);
}

export function traceText(text: string, box: DOMRect, style: CSSStyleDeclaration): string {
  const spelled = style.textTransform === "uppercase" ? text.toUpperCase() : text;
  return (style.writingMode === "horizontal-tb" ? traceLevel : traceUpright)(spelled, box, style);
}

/** How far the baseline lies below the middle of a line of text. */
export function baselineDrop({ fontSize, fontFamily }: CSSStyleDeclaration): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return 0;
  ruler.font = `${fontSize} ${fontFamily}`;
  const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = ruler.measureText("");
  return (above - below) / 2;
}

/** One line of text, centred on the box's height. */
function traceLevel(text: string, box: DOMRect, style: CSSStyleDeclaration): string {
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
    // An underline says that a word can be pressed, which in a picture it cannot.
    "text-decoration": style.textDecorationLine === "line-through" ? "line-through" : undefined,
    class: style.fontVariantNumeric.includes("tabular") ? "tabular" : undefined,
  };
  return tag("text", attributes, escaped(text));
}
