// SVG is written as text, since the page's security policy forbids building an element that has inline styles.

export type Attributes = Record<string, string | number | undefined>;

/** Text as XML. Control characters have no spelling there. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (special) => `&#${special.charCodeAt(0)};`).replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
}

/** Drawing programs know `rgb()`, but not the `color()` that a mixed colour computes to. */
function portable(value: string): string {
  const [, channels, alpha = "1"] = /^color\(srgb ([^/]+?)(?: \/ (.+))?\)$/.exec(value) ?? [];
  const bytes = channels?.split(" ").map((channel) => Math.round(Number(channel) * 255));
  return bytes ? `rgba(${bytes.join(", ")}, ${alpha})` : value;
}

export function tag(name: string, attributes: Attributes, content = ""): string {
  const spelled = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(portable(value))}"`;
  });
  return `<${name}${spelled.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function placed({ x, y, width, height }: DOMRect): Attributes {
  return { x, y, width, height };
}

export function isClear(colour: string): boolean {
  return /^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);
}
