// Finds where a copy's pages break. The browser cannot be left to do it while it prints: Chromium adds no blank back to
// an odd number of pages, and other browsers repeat no heading. So a draft is laid out in columns, each as large as a page.

/** For each question, the page that each of its pieces is on, from 0. */
export type Pagination = number[][];

/** `columns` holds one element for each question, and that holds its pieces. */
export function paginationOf(columns: HTMLElement): Pagination {
  const { left, width } = columns.getBoundingClientRect();
  const gap = parseFloat(getComputedStyle(columns).columnGap);
  const pageOf = (piece: Element): number =>
    Math.floor((piece.getBoundingClientRect().left - left + gap / 2) / (width + gap));
  return Array.from(columns.children, (question) => Array.from(question.children, pageOf));
}
