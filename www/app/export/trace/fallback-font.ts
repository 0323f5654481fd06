// Drawing programs ignore the fonts inside a file, and their own may be wider, so that pieces of text would overlap.

/** At this share of its size DejaVu Sans, the widest usual fallback, is about as wide as the page's font. */
const FALLBACK_SCALE = 0.86;

/** Shrinks all text, and gives CSS rules that restore its size. Only browsers read those rules. */
export function scaledForFallbackFont(markup: string): { markup: string; rules: string } {
  const sizes = new Set<string>();
  // This matches only attributes, since quotation marks in text are escaped.
  const smaller = markup.replace(/ font-size="([\d.]+)px"/g, (_, size: string) => {
    sizes.add(size);
    return ` font-size="${(Number(size) * FALLBACK_SCALE).toFixed(2)}" data-size="${size}"`;
  });
  const rules = [...sizes].map((size) => `[data-size="${size}"]{font-size:${size}px}`).join("");
  return { markup: smaller, rules: `@supports (font-size:1px){${rules}}` };
}
