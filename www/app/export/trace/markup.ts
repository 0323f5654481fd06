// SVG is written as text, since the page's security policy forbids building an element that has inline styles.

export type Attributes = Record<string, string | number | undefined>;

/** Text as XML. XML cannot hold control characters, so they become spaces. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (special) => `&#${special.charCodeAt(0)};`).replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
}

/** Drawing programs know `rgb()`, but not the `color()` that a mixed colour computes to. */
function portable(value: string): string {
  const [, channels, alpha = "1"] = /^color\(srgb ([^/]+?)(?: \/ (.+))?\)$/.exec(value) ?? [];
  const bytes = channels?.split(" ").map((channel) => Math.round(Number(channel) * 255));
  return bytes ? `rgba(${bytes.join(", ")}, ${alpha})` : value;
}

function attributeText(value: string | number): string {
  return typeof value === "number" ? String(Number(value.toFixed(2))) : escaped(portable(value));
}

export function tag(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${attributeText(value)}"`))
    .join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

export function rectAttributes({ x, y, width, height }: DOMRect): Attributes {
  return { x, y, width, height };
}

export function isTransparent(colour: string): boolean {
  return /^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);
}
