// Students' answers, as this browser keeps them. An answer that gives way to another unseen is set aside, not dropped.
import type { StudentWork } from "../../../../engine/stepper";
import { isSame } from "../../../../state/storage/merge";
import { Shelf, type Unchecked } from "../../../../state/storage/shelf";

interface OtherAnswer {
  index: number;
  answer: string;
}

export interface Work extends StudentWork {
  id: string;
  /** The sheet's code. */
  sheet: string;
  aside: OtherAnswer[];
  /** It comes back only when its name is typed. */
  isPutAway: boolean;
}

export function workOn(sheet: string, { name, answers }: StudentWork): Work {
  return { id: `${sheet} ${name.toLowerCase()}`, sheet, name, answers, aside: [], isPutAway: false };
}

function isOtherAnswer(value: unknown): value is OtherAnswer {
  const { index, answer } = (value ?? {}) as Unchecked<OtherAnswer>;
  return typeof index === "number" && typeof answer === "string";
}

function read({ sheet, name, answers, aside, isPutAway }: Unchecked<Work>): Work | undefined {
  if (typeof sheet !== "string" || typeof name !== "string" || !Array.isArray(answers)) return undefined;
  if (!answers.every((answer) => typeof answer === "string")) return undefined;
  return {
    ...workOn(sheet, { name, answers }),
    aside: Array.isArray(aside) ? aside.filter(isOtherAnswer) : [],
    isPutAway: isPutAway === true,
  };
}

/** Each answer comes from the side that changed it. Where both did, `mine` stands. */
export function mergeWorks(seen: Work | undefined, mine: Work, theirs: Work): Work {
  const isSeen = (other: OtherAnswer): boolean => seen?.aside.some((one) => isSame(one, other)) ?? false;
  const aside = [...mine.aside, ...theirs.aside.filter((other) => !isSeen(other))];
  const answers = Array.from({ length: Math.max(mine.answers.length, theirs.answers.length) }, (_, index) => {
    const before = seen?.answers[index] ?? "";
    const own = mine.answers[index] ?? "";
    const other = theirs.answers[index] ?? "";
    if (own === before) return other;
    if (other !== before) aside.push({ index, answer: other });
    return own;
  });
  const differs = (other: OtherAnswer, place: number): boolean =>
    other.answer !== "" &&
    other.answer !== answers[other.index] &&
    aside.findIndex((one) => isSame(one, other)) === place;
  return { ...mine, answers, aside: aside.filter(differs) };
}

export const works = new Shelf<Work>({ key: "answers", field: "works", read, merge: mergeWorks });

export function withAnswer(work: Work, index: number, answer: string): Work {
  const answers = Array.from({ length: Math.max(work.answers.length, index + 1) }, (_, at) => work.answers[at] ?? "");
  const aside = work.aside.filter((other) => !isSame(other, { index, answer }));
  return { ...work, answers: answers.with(index, answer), aside, isPutAway: false };
}

/** Takes in the answers of a link. They fill the blanks, and are set aside where this browser has others. */
export function takeIn(linked: Work): void {
  const kept = works.find(linked.id);
  works.keep(kept ? mergeWorks(undefined, kept, linked) : linked, kept);
}
