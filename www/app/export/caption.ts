// The step's sentence, for a picture that has left the page.
import type { Steppable } from "../../state/stepping/steppable";
import { traceText } from "./trace/boxes";
import { escaped } from "./trace/markup";
import { Tracer, type Tracing } from "./trace/trace";

const LEADING = 1.4;

/** Whether the picture itself has the sentence in it, however its lines are broken. */
export function isCaptioned(holder: Element, { sentence }: Steppable): boolean {
  const lettersOf = (markup: string): string => markup.replace(/<[^>]*>|\s/g, "");
  const drawn = lettersOf(new Tracer().trace(holder).markup);
  return sentence.split("\n").every((line) => drawn.includes(lettersOf(escaped(line))));
}

/** Lines that fit `room` in the ruler's font. */
export function linesWithin(text: string, room: number, ruler: CanvasText): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      const longer = `${lines.at(-1) ?? ""} ${word}`;
      if (lines.length === 0 || ruler.measureText(longer).width > room) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    return lines;
  });
}

/** The tracing with the caption centred under it. */
export function withCaption(
  { markup, bounds }: Tracing,
  caption: string,
  ruler: OffscreenCanvasRenderingContext2D,
): Tracing {
  const style = getComputedStyle(document.body);
  const pitch = LEADING * parseFloat(style.fontSize);
  ruler.font = `${style.fontSize} ${style.fontFamily}`;
  const lines = linesWithin(caption, bounds.width, ruler).map((line, index) => {
    const { width } = ruler.measureText(line);
    const box = new DOMRect(bounds.x + (bounds.width - width) / 2, bounds.bottom + (index + 0.5) * pitch, width, pitch);
    return traceText(line, box, style);
  });
  const height = bounds.height + (lines.length + 0.5) * pitch;
  return { markup: markup + lines.join(""), bounds: new DOMRect(bounds.x, bounds.y, bounds.width, height) };
}
