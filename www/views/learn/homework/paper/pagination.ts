// Finds where a copy's pages break. The browser cannot be left to do it while it prints: Chromium adds no blank back to
// an odd number of pages, and other browsers repeat no heading. So a draft is laid out in columns, each as large as a page.
import { signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { yieldToBrowser } from "../../../../engine/slices";

/** Laying out more at once would freeze the page. */
const TABLES_PER_DRAFT = 50;

interface Pagination {
  /** For each question so far, the page that each of its pieces is on, from 0. */
  pages: number[][];
  /** How far down its page the last question ends, in pixels. */
  filled: number;
}

const NOTHING_YET: Pagination = { pages: [], filled: 0 };

/** The number of copies that are still being cut into pages. */
export const unfinishedCopies = signal(0);

/** `columns` holds an element for each further question, with its pieces. A spacer for what is filled has none. */
function continued({ pages }: Pagination, columns: HTMLElement): Pagination {
  const { left, top, width } = columns.getBoundingClientRect();
  const gap = parseFloat(getComputedStyle(columns).columnGap);
  const firstPage = pages.at(-1)?.at(-1) ?? 0;
  const pageOf = (piece: Element): number =>
    firstPage + Math.floor((piece.getBoundingClientRect().left - left + gap / 2) / (width + gap));
  const questions = [...columns.children].filter((question) => question.hasChildNodes());
  const end = [...(questions.at(-1)?.getClientRects() ?? [])].at(-1)?.bottom ?? top;
  return { pages: [...pages, ...questions.map(({ children }) => Array.from(children, pageOf))], filled: end - top };
}

/** The end of the draft that starts with question `first`. It takes at least one. */
export function draftEnd(tableCounts: number[], first: number): number {
  let tables = 0;
  const end = tableCounts.findIndex((count, index) => {
    if (index >= first) tables += count;
    return index > first && tables > TABLES_PER_DRAFT;
  });
  return end < 0 ? tableCounts.length : end;
}

/** Text in another font would break elsewhere. A font that fails to load is not printed either. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled(Array.from(document.fonts, (face) => face.load()));
}

/** Measures one draft after another, until all `count` questions have their pages. */
export function usePagination(draft: RefObject<HTMLElement | null>, count: number): Pagination {
  const [pagination, setPagination] = useState(NOTHING_YET);
  const isDone = pagination.pages.length === count;
  useLayoutEffect(() => {
    if (!draft.current) return undefined;
    const next = continued(pagination, draft.current);
    let isCurrent = true;
    if (pagination.pages.length === 0 && next.pages.length === count) setPagination(next);
    else void yieldToBrowser().then(() => isCurrent && setPagination(next));
    return () => (isCurrent = false);
  }, [pagination]);
  useLayoutEffect(() => {
    if (isDone) return undefined;
    unfinishedCopies.value++;
    return () => unfinishedCopies.value--;
  }, [isDone]);
  return pagination;
}
