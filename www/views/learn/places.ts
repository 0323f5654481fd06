// The lesson's pages in order, and how the screen names a question on one of them.
import { LARGEST_SEED, parseWhole } from "../../state/screen/fields";
import { LEARN } from "../../state/screen/learn";
import type { Change } from "../../state/screen/screen";
import { CHAPTERS } from "./chapters";
import { EXERCISES } from "./exercises";
import type { Page } from "./page";

export interface Place {
  name: string;
  page: Page;
  /** From 1. */
  question: number;
  /** An exercise has one, so that a lecturer can set it by a link. */
  seed: number | undefined;
}

const firstPlaces = (pages: Record<string, Page>, seeded: boolean): Place[] =>
  Object.entries(pages).map(([name, page]) => ({
    name,
    page,
    question: 1,
    seed: seeded ? (page.firstSeed ?? 1) : undefined,
  }));

export const CHAPTER_PLACES = firstPlaces(CHAPTERS, false);
export const EXERCISE_PLACES = firstPlaces(EXERCISES, true);
const PAGE_PLACES = [...CHAPTER_PLACES, ...EXERCISE_PLACES];
const PLACES = PAGE_PLACES.flatMap((place) =>
  place.page.questions.map((_, index) => ({ ...place, question: index + 1 })),
);

/** The page's name in links and in stored progress: a chapter's own, or an exercise's with its seed. */
export function entryOf({ name, seed }: Place): string {
  return seed === undefined ? name : `${name}/${seed}`;
}

/** Goes there, with no work done. */
export function toPlace(place: Place): Change {
  const { page, question } = place;
  return { learn: { ...LEARN.initial, ...page.questions[question - 1]?.start, page: entryOf(place), question } };
}

/** The place that the screen names, and whether all of that was understood. Work elsewhere must not be marked here. */
export function placeOf(entry: string | undefined, question: number): { place: Place | undefined; exact: boolean } {
  const [name, seedText = "1"] = (entry ?? "").split("/");
  const first = PAGE_PLACES.find((place) => place.name === name);
  if (!first) return { place: undefined, exact: false };
  const seed = first.seed === undefined ? undefined : (parseWhole(seedText) ?? Infinity);
  const exact = (seed ?? 0) <= LARGEST_SEED && question <= first.page.questions.length;
  return { place: exact ? { ...first, question, seed } : first, exact };
}

export function questionBeside({ name, question }: Place, by: 1 | -1): Place | undefined {
  return PLACES[PLACES.findIndex((place) => place.name === name && place.question === question) + by];
}

export function pageAfter({ name }: Place): Place | undefined {
  return PAGE_PLACES[PAGE_PLACES.findIndex((place) => place.name === name) + 1];
}

/** A chapter's number, or an exercise's letter. */
export function signOf({ name, seed }: Place): string {
  const index = (seed === undefined ? CHAPTER_PLACES : EXERCISE_PLACES).findIndex((place) => place.name === name);
  return seed === undefined ? String(index + 1) : String.fromCharCode("A".charCodeAt(0) + index);
}
