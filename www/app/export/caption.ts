// The step's sentence, for a picture that has left the page.
import type { Steppable } from "../../state/stepping/steppable";
import { traceText } from "./trace/boxes";
import { escaped } from "./trace/markup";
import type { Tracing } from "./trace/trace";

const LINE_HEIGHT_EM = 1.4;

/** Whether the picture itself has the sentence in it, however its lines are broken. */
export function isCaptioned(picture: Tracing, { sentence }: Steppable): boolean {
  const lettersOf = (markup: string): string => markup.replace(/<[^>]*>|\s/g, "");
  const drawn = lettersOf(picture.markup);
  return sentence.split("\n").every((line) => drawn.includes(lettersOf(escaped(line))));
}

/** Wraps the text to `width`, measured in the context's font. */
export function wrapped(text: string, width: number, context: CanvasText): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      const longer = `${lines.at(-1) ?? ""} ${word}`;
      if (lines.length === 0 || context.measureText(longer).width > width) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    return lines;
  });
}

/** The tracing with the caption centred under it. */
export function withCaption(
  { markup, bounds }: Tracing,
  caption: string,
  context: OffscreenCanvasRenderingContext2D,
): Tracing {
  const style = getComputedStyle(document.body);
  const lineHeight = LINE_HEIGHT_EM * parseFloat(style.fontSize);
  context.font = `${style.fontSize} ${style.fontFamily}`;
  const lines = wrapped(caption, bounds.width, context).map((line, index) => {
    const { width } = context.measureText(line);
    const box = new DOMRect(
      bounds.x + (bounds.width - width) / 2,
      bounds.bottom + (index + 0.5) * lineHeight,
      width,
      lineHeight,
    );
    return traceText(line, box, style);
  });
  const height = bounds.height + (lines.length + 0.5) * lineHeight;
  return { markup: markup + lines.join(""), bounds: new DOMRect(bounds.x, bounds.y, bounds.width, height) };
}
