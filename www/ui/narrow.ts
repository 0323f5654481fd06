import { signal } from "@preact/signals";
import { BREAKPOINTS } from "./breakpoints.js";

const query = matchMedia(BREAKPOINTS.narrow);

/** Whether panels follow each other down the page, rather than standing side by side. */
export const narrow = signal(query.matches);

query.addEventListener("change", () => (narrow.value = query.matches));

/** For a press on a figure whose buttons are pinned to the screen's edge, where they may cover its sentence. */
export function bringIntoView({ currentTarget }: { currentTarget: Element }): void {
  if (narrow.peek()) currentTarget.scrollIntoView({ block: "nearest" });
}
