// The lesson's pages in order, and how the screen names a question on one of them.
import { LARGEST_SEED, parseWhole } from "../../state/screen/fields";
import { LEARN } from "../../state/screen/learn";
import type { Change } from "../../state/screen/screen";
import { CHAPTERS } from "./chapters";
import { EXERCISES } from "./exercises";
import type { Page } from "./page";

/** One question of a chapter or an exercise. */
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

/** The change of screen that opens the question, with no answer yet. */
export function toPlace(place: Place): Change {
  const { page, question } = place;
  return { learn: { ...LEARN.initial, ...page.questions[question - 1]?.start, page: entryOf(place), question } };
}

/** The place that the screen names. `exact` is false if the page, the seed or the question does not exist. */
export function placeOf(entry: string | undefined, question: number): { place: Place | undefined; exact: boolean } {
  const [name, seedText = "1"] = (entry ?? "").split("/");
  const first = PAGE_PLACES.find((place) => place.name === name);
  if (!first) return { place: undefined, exact: false };
  const isExercise = first.seed !== undefined;
  const seed = isExercise ? parseWhole(seedText) : undefined;
  const isSeedValid = !isExercise || (seed !== undefined && seed <= LARGEST_SEED);
  const exact = isSeedValid && question <= first.page.questions.length;
  return { place: exact ? { ...first, question, seed } : first, exact };
}

export function questionBeside({ name, question }: Place, by: 1 | -1): Place | undefined {
  return PLACES[PLACES.findIndex((place) => place.name === name && place.question === question) + by];
}

export function pageAfter({ name }: Place): Place | undefined {
  return PAGE_PLACES[PAGE_PLACES.findIndex((place) => place.name === name) + 1];
}

/** Chapters have numbers, and exercises letters. */
export function numberOrLetterOf({ name, seed }: Place): string {
  const index = (seed === undefined ? CHAPTER_PLACES : EXERCISE_PLACES).findIndex((place) => place.name === name);
  return seed === undefined ? String(index + 1) : String.fromCharCode("A".charCodeAt(0) + index);
}
