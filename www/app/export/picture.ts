// The picture on the stage as a file that stands alone, with its styles and fonts inside it.
import { base64 } from "../../engine/workers/encoding";
import { type Steppable, wholeSentence } from "../../state/stepping/steppable";
import { FONTS } from "../host/fonts";
import { isCaptioned, withCaption } from "./caption";
import { yieldToBrowser, pauseBetweenSlices } from "../../engine/slices";
import { TEXT_RULES } from "./trace/boxes";
import { escaped, isTransparent, rectAttributes, tag } from "./trace/markup";
import { scaledForFallbackFont } from "./trace/fallback-font";
import { Tracer, type Tracing } from "./trace/trace";
import { provisos } from "./provisos";

const MARGIN = 16;
const PNG_SCALE = 2;
const PNG_STRIPS = 16;
/** Safari draws no larger canvas. */
const MOST_PIXELS = 4096 ** 2;

/** The colour that shows behind the element. */
export function backgroundOf(element: Element): string {
  const { backgroundColor } = getComputedStyle(element);
  return isTransparent(backgroundColor) && element.parentElement
    ? backgroundOf(element.parentElement)
    : backgroundColor;
}

export function finiteAnimations(holder: Element): Animation[] {
  return holder.getAnimations({ subtree: true }).filter((animation) => Number.isFinite(endTimeOf(animation)));
}

export function endTimeOf(animation: Animation): number {
  return Number(animation.effect?.getComputedTiming().endTime ?? 0);
}

/** Fetches the fonts, and gives a function that makes a whole document of a tracing. */
export async function documentMaker(title: string, background: string): Promise<(tracing: Tracing) => string> {
  const faces = await Promise.all(
    FONTS.map(async ({ family, weight, address }) => {
      const response = await fetch(address);
      const source = `data:font/woff2;base64,${base64(new Uint8Array(await response.arrayBuffer()))}`;
      return { family, rule: `@font-face{font-family:"${family}";font-weight:${weight};src:url(${source})}` };
    }),
  );
  return ({ markup: traced, bounds }) => {
    const { markup, rules } = scaledForFallbackFont(traced);
    const x = Math.floor(bounds.x) - MARGIN;
    const y = Math.floor(bounds.y) - MARGIN;
    const width = Math.ceil(bounds.width) + 2 * MARGIN;
    const height = Math.ceil(bounds.height) + 2 * MARGIN;
    const used = faces.filter(({ family }) => markup.includes(family));
    const styles = used.map(({ rule }) => rule).join("") + TEXT_RULES + rules;
    const head = tag("title", {}, escaped(title)) + tag("style", {}, styles);
    // An SVG image loads a font in time only if some text names it first, so each font gets an invisible sample.
    const samples = used.map(({ family }) => tag("text", { "font-family": family, opacity: 0 }, "∇ a")).join("");
    const backdrop = tag("rect", { ...rectAttributes(new DOMRect(x, y, width, height)), fill: background });
    const root = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `${x} ${y} ${width} ${height}` };
    return tag("svg", { ...root, "xml:space": "preserve" }, head + samples + backdrop + markup);
  };
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("The browser could not read the picture."));
    reader.readAsDataURL(blob);
  });
}

/** Parsing and laying out an SVG cannot be paused, so that gets a task of its own. */
export async function imageOf(svg: string, signal: AbortSignal): Promise<HTMLImageElement> {
  const image = new Image();
  // In a sandboxed frame a blob's address would count as foreign, and lock the canvas that it is drawn on.
  image.src = await dataUrlOf(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  await yieldToBrowser(signal);
  return image;
}

export function canvasOf(
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", settings);
  if (!context) throw new Error("The browser would not make a picture of this size.");
  return context;
}

export interface Subject {
  holder: Element;
  title: string;
  /** Its sentence is the caption. */
  steppable?: Steppable | undefined;
  /** A line above that sentence. */
  setting?: string | undefined;
}

function traceAtRest(element: Element, signal: AbortSignal): Promise<Tracing> {
  for (const animation of finiteAnimations(element)) animation.finish();
  return new Tracer(pauseBetweenSlices(signal)).trace(element);
}

export async function pictureSvg({ holder, title, steppable, setting }: Subject, signal: AbortSignal): Promise<string> {
  const toDocument = await documentMaker(title, backgroundOf(holder));
  const tracing = await traceAtRest(holder, signal);
  const said = !steppable || isCaptioned(tracing, steppable) ? [] : [setting, wholeSentence(steppable)];
  const caption = [...provisos(), ...said].filter(Boolean).join("\n");
  return toDocument(caption ? withCaption(tracing, caption, canvasOf(1, 1)) : tracing);
}

/** Fills the canvas with the image. Painting a crowded graph in one go would freeze the page. */
async function drawInStrips(
  image: HTMLImageElement,
  context: OffscreenCanvasRenderingContext2D,
  signal: AbortSignal,
): Promise<void> {
  const { width, height } = context.canvas;
  const stripHeight = Math.ceil(height / PNG_STRIPS);
  for (let top = 0; top < height; top += stripHeight) {
    context.save();
    context.beginPath();
    context.rect(0, top, width, stripHeight);
    context.clip();
    context.drawImage(image, 0, 0, width, height);
    context.restore();
    // A canvas puts off painting until it is read.
    context.getImageData(0, top, 1, 1);
    await yieldToBrowser(signal);
  }
}

export async function picturePng(subject: Subject, signal: AbortSignal): Promise<Blob> {
  const image = await imageOf(await pictureSvg(subject, signal), signal);
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const context = canvasOf(Math.floor(image.width * scale), Math.floor(image.height * scale), {
    willReadFrequently: true,
  });
  await drawInStrips(image, context, signal);
  return context.canvas.convertToBlob();
}
