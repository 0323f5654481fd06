import { signal } from "@preact/signals";

/** The same query as in the style sheets. */
const query = matchMedia("(max-width: 62rem), (max-height: 33rem)");

/** Whether panels follow each other down the page, rather than standing side by side. */
export const narrow = signal(query.matches);

query.addEventListener("change", () => (narrow.value = query.matches));

/** For a press on a figure whose buttons are pinned to the screen's edge, where they may cover its sentence. */
export function bringIntoView({ currentTarget }: { currentTarget: Element }): void {
  if (narrow.peek()) currentTarget.scrollIntoView({ block: "nearest" });
}
