// The clicker scrolls a long page before it leaves it, so that each block is seen whole.
import type { Direction } from "../../state/clicker";

/** A block that is marked `data-stop`, or else a child of the page. */
const BLOCKS = ":scope > :not(:has([data-stop])), [data-stop]";
/** In pixels. A block that sticks out by less has lost only its margin. */
const TOLERANCE = 4;
/** A block that is higher than the screen goes by in parts that overlap. */
const SHARE_OF_SCREEN = 0.8;

/** The page scrolls within itself on a wide screen, and with the window on a narrow one. */
export function scrollerOf(page: HTMLElement): HTMLElement {
  return getComputedStyle(page).overflowY === "visible" ? document.documentElement : page;
}

/** Brings in the first block that is cut off in that direction. Says whether there was one. */
export function scrollToNextBlock(page: HTMLElement, by: Direction): boolean {
  const scroller = scrollerOf(page);
  const height = scroller.clientHeight;
  const top = scroller === page ? page.getBoundingClientRect().top : 0;
  const bottom = top + height;
  const blocks = [...page.querySelectorAll(BLOCKS)].map((block) => block.getBoundingClientRect());
  const shown = blocks.filter((block) => block.height > 0);
  const cut =
    by > 0
      ? shown.find((block) => block.bottom > bottom + TOLERANCE)
      : shown.findLast((block) => block.top < top - TOLERANCE);
  if (!cut) return false;
  const toEdge = by > 0 ? cut.top - top : bottom - cut.bottom;
  const before = scroller.scrollTop;
  scroller.scrollTop += by * (toEdge > TOLERANCE ? toEdge : SHARE_OF_SCREEN * height);
  return scroller.scrollTop !== before;
}
