import { textWidth } from "../graph/labels";

/** A text's width in ems. Long subscripts are common here, and must not run out of their chips. */
export function ems(text: string): number {
  return textWidth(text, 0.94) + 0.12 * (text.match(/[₀-₉]/g)?.length ?? 0);
}
