// The graph as a file that stands alone: styles inlined, fonts embedded.
import { render } from "preact";
import symbolsFont from "../../../target/fonts/symbols.woff2";
import textFont from "../../../target/fonts/text.woff2";
import { fit, NO_ZOOM, sceneOf } from "../../parts/graph/scene";
import { StepOverlay } from "../../parts/graph/step-overlay";
import { SvgGraph } from "../../parts/graph/svg-graph";
import { Tiles } from "../../parts/graph/tiles";
import { shownScenes } from "../../parts/graph/viewport";
import { base64 } from "../../state/address/encoding";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";

const SVG = "http://www.w3.org/2000/svg";
const DEFAULT_SIZE = { width: 1000, height: 700, rem: 16 };
const PNG_SCALE = 2;
const INHERITED = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linejoin",
  "paint-order",
  "font-weight",
  "letter-spacing",
  "text-anchor",
];

async function dataUrl(address: string): Promise<string> {
  const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
  return `data:font/woff2;base64,${base64(bytes)}`;
}

/** A copy whose look is in its attributes, as far as it differs from its parent's. */
function standalone(element: Element, parent: CSSStyleDeclaration): Element {
  const style = getComputedStyle(element);
  const copy = element.cloneNode() as Element;
  for (const name of ["class", "style"]) copy.removeAttribute(name);
  for (const name of INHERITED) {
    if (style.getPropertyValue(name) !== parent.getPropertyValue(name))
      copy.setAttribute(name, style.getPropertyValue(name));
  }
  // Drawing programs differ on whether this one is inherited.
  if (copy.localName === "text") copy.setAttribute("dominant-baseline", style.dominantBaseline);
  copy.append(
    ...Array.from(element.childNodes, (child) =>
      child instanceof Element ? standalone(child, style) : child.cloneNode(),
    ),
  );
  return copy;
}

function svgElement(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS(SVG, name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
  element.append(...children);
  return element;
}

/** Draws the current step out of sight, as it is on screen or, from another view, fitted to a default frame. */
async function draw(player: Player, host: HTMLElement, signal: AbortSignal): Promise<typeof DEFAULT_SIZE> {
  const { formula } = player;
  if (formula.tier === "tiles") {
    render(<Tiles player={player} size={DEFAULT_SIZE} />, host);
    return DEFAULT_SIZE;
  }
  let scene = shownScenes.get(formula);
  if (!scene) {
    const layout = formula.layout.value ?? (await formula.layOut(signal));
    scene = sceneOf(formula, layout, DEFAULT_SIZE, fit(layout, DEFAULT_SIZE), NO_ZOOM);
  }
  render(
    <>
      <SvgGraph formula={formula} scene={scene} rows={player.frame.peek().rows} phantoms={shownPhantoms(player)} />
      <svg class="picture">
        <StepOverlay player={player} scene={scene} />
      </svg>
    </>,
    host,
  );
  for (const element of host.querySelectorAll(".animated")) element.classList.remove("animated");
  for (const element of host.querySelectorAll(".before")) element.remove();
  return scene.size;
}

export async function pictureSvg(player: Player, signal: AbortSignal): Promise<Blob> {
  const [text, symbols] = await Promise.all([dataUrl(textFont), dataUrl(symbolsFont)]);
  const host = document.body.appendChild(Object.assign(document.createElement("div"), { className: "unseen" }));
  try {
    const { width, height } = await draw(player, host, signal);
    const page = getComputedStyle(document.body);
    const layers = Array.from(host.children).flatMap((layer) => {
      if (!(layer instanceof HTMLCanvasElement))
        return Array.from(layer.children, (part) => standalone(part, getComputedStyle(layer)));
      const { left: x, top: y, width, height } = layer.style;
      return [svgElement("image", { x, y, width, height, href: layer.toDataURL(), "image-rendering": "pixelated" })];
    });
    const svg = svgElement(
      "svg",
      { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": page.fontFamily },
      svgElement("title", {}, player.formula.source.title.replace(/\p{Cc}/gu, "")),
      svgElement(
        "style",
        {},
        `@font-face{font-family:"Nabla Text";font-weight:400 700;src:url(${text})}@font-face{font-family:"Nabla Symbols";src:url(${symbols})}`,
      ),
      svgElement("rect", { width, height, fill: page.backgroundColor }),
      ...layers,
    );
    return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  } finally {
    render(null, host);
    host.remove();
  }
}

export async function picturePng(player: Player, signal: AbortSignal): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(await pictureSvg(player, signal)) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
