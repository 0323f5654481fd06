// Drawing programs ignore the fonts inside a file, and their own may be wider, so that pieces of text would overlap.

/** At this share of its size DejaVu Sans, the widest usual stand-in, is about as wide as the page's font. */
const STAND_IN_SCALE = 0.86;

/** Sets all text smaller, with rules that only a browser reads, which give it its size back. */
export function withRoomForStandIn(markup: string): { markup: string; rules: string } {
  const sizes = new Set<string>();
  // No text can match, since its quotation marks are escaped.
  const smaller = markup.replace(/ font-size="([\d.]+)px"/g, (_, size: string) => {
    sizes.add(size);
    return ` font-size="${(Number(size) * STAND_IN_SCALE).toFixed(2)}" data-size="${size}"`;
  });
  const rules = [...sizes].map((size) => `[data-size="${size}"]{font-size:${size}px}`).join("");
  return { markup: smaller, rules: `@supports (font-size:1px){${rules}}` };
}
