// Finds where a copy's pages break. The browser cannot be left to do it while it prints: Chromium adds no blank back to
// an odd number of pages, and other browsers repeat no heading. So a draft is laid out in columns, each as large as a page.

/** Questions that begin at the top of a page and share no page with any other. */
export interface Spread {
  questions: number[];
  /** More than one only if a question is too long for a page. */
  pages: number;
}

/** `columns` holds one element for each question. */
export function spreadsIn(columns: HTMLElement): Spread[] {
  const { left, width } = columns.getBoundingClientRect();
  const pitch = width + parseFloat(getComputedStyle(columns).columnGap);
  const spreads: Spread[] = [];
  let pagesSoFar = 0;
  for (const [question, element] of [...columns.children].entries()) {
    const pieces = [...element.getClientRects()].map((piece) => Math.round((piece.left - left) / pitch));
    if (Math.min(...pieces) >= pagesSoFar) spreads.push({ questions: [], pages: 0 });
    const spread = spreads.at(-1) as Spread;
    const added = Math.max(...pieces) + 1 - pagesSoFar;
    spread.questions.push(question);
    spread.pages += added;
    pagesSoFar += added;
  }
  return spreads;
}
