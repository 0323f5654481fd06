// Copies what an element shows into SVG: its drawings, canvases, text and boxes, without its controls.
import type { Pause } from "../../../engine/slices";
import { linesOf, traceBox, traceDecoration, traceStrike, traceText } from "./boxes";
import { traceDrawing } from "./drawing";
import { rectAttributes, tag } from "./markup";

/** Left out of a picture. Buttons in tables stay, as they are rows. So do settings, which say what the picture shows. */
const CONTROLS = `button:not(table *), details, nav, progress, [type=checkbox], [type=radio], [type=range],
  label:has([type=checkbox]:not(:checked)), label:has([type=checkbox]:not(:checked)) + i, [data-control]`;
/** A cell whose background is a stroke sets this to 1, since a background image cannot be traced. */
const STRUCK = "--struck";

export interface Tracing {
  /** SVG elements in the window's coordinates. */
  markup: string;
  /** The part of the window that they cover. */
  bounds: DOMRect;
}

const rectFromEdges = (left: number, top: number, right: number, bottom: number): DOMRect =>
  new DOMRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));

const intersection = (a: DOMRect, b: DOMRect): DOMRect =>
  rectFromEdges(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.min(a.right, b.right), Math.min(a.bottom, b.bottom));

const union = (a: DOMRect, b: DOMRect): DOMRect =>
  rectFromEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.right, b.right), Math.max(a.bottom, b.bottom));

const FAR = 1e7;

/** Reading a canvas is slow, so one tracer reads each once. Take a new one when they have been redrawn. */
export class Tracer {
  private readonly bitmaps = new Map<HTMLCanvasElement, string>();
  private bounds: DOMRect | undefined;
  private clips = 0;

  constructor(private readonly pause: Pause) {}

  async trace(holder: Element): Promise<Tracing> {
    const stateOf = (): string => JSON.stringify(holder.getBoundingClientRect()) + holder.innerHTML;
    const before = stateOf();
    const tracing = await this.traceOnce(holder);
    if (stateOf() === before) return tracing;
    // The page changed during a pause. Tracing again with no pause cannot mix two pictures.
    return new Tracer(() => Promise.resolve()).traceOnce(holder);
  }

  private async traceOnce(holder: Element): Promise<Tracing> {
    this.bounds = undefined;
    this.clips = 0;
    const noClip = rectFromEdges(-FAR, -FAR, FAR, FAR);
    const markup = await this.content(holder, getComputedStyle(holder), noClip);
    return { markup, bounds: (this.bounds as DOMRect | undefined) ?? holder.getBoundingClientRect() };
  }

  /** Gives the markup if some of its box is inside the clip, and adds that part to the bounds. */
  private ifVisible(markup: string, box: DOMRect, clip: DOMRect): string {
    const part = intersection(box, clip);
    if (!markup || part.width === 0 || part.height === 0) return "";
    this.bounds = union(this.bounds ?? part, part);
    return markup;
  }

  private async element(element: Element, clip: DOMRect): Promise<string> {
    await this.pause();
    const style = getComputedStyle(element);
    // What is only for screen readers is clipped away.
    if (style.display === "none" || style.opacity === "0" || style.clipPath === "inset(50%)") return "";
    if (style.visibility !== "visible" || element.matches(CONTROLS)) return "";
    const box = element.getBoundingClientRect();
    if (element instanceof HTMLSelectElement || element instanceof HTMLInputElement) {
      const value = element instanceof HTMLSelectElement ? element.selectedOptions[0]?.text : element.value;
      return this.ifVisible(traceText(value ?? "", box, style), box, clip);
    }
    const isClipping = style.overflow !== "visible" || /strict|paint/.test(style.contain);
    let content = await this.content(element, style, isClipping ? intersection(box, clip) : clip);
    if (isClipping && content) {
      const id = `clip-${++this.clips}`;
      content =
        tag("clipPath", { id }, tag("rect", rectAttributes(box))) + tag("g", { "clip-path": `url(#${id})` }, content);
    }
    const decorations = traceDecoration(element, box, "::before") + traceDecoration(element, box, "::after");
    const strike = style.getPropertyValue(STRUCK) === "1" ? traceStrike(box, style) : "";
    const markup = this.ifVisible(traceBox(box, style) + strike, box, clip) + content + decorations;
    return style.opacity === "1" ? markup : tag("g", { opacity: style.opacity }, markup);
  }

  private async content(element: Element, style: CSSStyleDeclaration, clip: DOMRect): Promise<string> {
    if (element instanceof SVGSVGElement)
      return this.ifVisible(await traceDrawing(element, this.pause), element.getBoundingClientRect(), clip);
    if (element instanceof HTMLCanvasElement) {
      const box = element.getBoundingClientRect();
      const href = this.bitmaps.get(element) ?? element.toDataURL();
      this.bitmaps.set(element, href);
      const look = { preserveAspectRatio: "none", "image-rendering": style.imageRendering };
      return this.ifVisible(tag("image", { ...rectAttributes(box), ...look, href }), box, clip);
    }
    let markup = "";
    for (const child of element.childNodes) {
      if (child instanceof Element) markup += await this.element(child, clip);
      const lines = child instanceof Text ? linesOf(child) : [];
      for (const { text, box } of lines) markup += this.ifVisible(traceText(text, box, style), box, clip);
    }
    return markup;
  }
}
