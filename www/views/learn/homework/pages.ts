import { LEARN, type LearnState } from "../../../state/screen/learn";
import type { Change } from "../../../state/screen/screen";

const PAGES = ["set", "mark", "sheet", "worksheet", "key"] as const;

export type HomeworkPage = (typeof PAGES)[number];

export function isHomeworkPage(page: string | undefined): page is HomeworkPage {
  return PAGES.some((name) => name === page);
}

export function toHomework(page: HomeworkPage, state?: Partial<LearnState>): Change {
  return { view: "learn", learn: { ...LEARN.initial, ...state, page } };
}
