import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import type { Change } from "../../state/screen/screen";
import "./contents.css";
import { toHomework } from "./homework/pages";
import { CHAPTER_PLACES, EXERCISE_PLACES, type Place, toPlace } from "./places";
import { progress, progressIsKept, solvedCount } from "./progress";

/** Each part of the lesson, by its first chapter. The first two are the essential ones. */
const PARTS: Partial<Record<string, string>> = {
  clause: "The test",
  triangle: "Its counterexample",
  trees: "Proofs and search",
  stakes: "P and NP",
};

interface Entry {
  name: string;
  title: string;
  to: Change;
  isDone: boolean;
}

function entryOf(place: Place): Entry {
  const { name, page } = place;
  return { name, title: page.title, to: toPlace(place), isDone: progress.value.has(name) || solvedCount(name) > 0 };
}

function partsOf(): { title: string; entries: Entry[] }[] {
  const parts: ReturnType<typeof partsOf> = [];
  for (const place of CHAPTER_PLACES) {
    const title = PARTS[place.name];
    if (title) parts.push({ title, entries: [] });
    parts.at(-1)?.entries.push(entryOf(place));
  }
  const homework: Entry[] = [
    { name: "set", title: "Set a sheet", to: toHomework("set"), isDone: false },
    { name: "mark", title: "Mark", to: toHomework("mark"), isDone: false },
  ];
  return [
    ...parts,
    { title: "Exercises", entries: EXERCISE_PLACES.map(entryOf) },
    { title: "Homework", entries: homework },
  ];
}

function Tick(): JSX.Element {
  return (
    <>
      <span aria-hidden="true"> ✓</span>
      <span class="unseen">, done</span>
    </>
  );
}

/** The lesson's parts, and the titles in the part on show. */
export function Contents({ shown }: { shown: string }): JSX.Element {
  const parts = partsOf();
  const current = parts.find(({ entries }) => entries.some(({ name }) => name === shown));
  return (
    <nav class="contents" aria-label="Lesson">
      <div class="tabs">
        {parts.map((part) => (
          <ScreenLink key={part.title} to={part.entries[0]?.to ?? {}} current={part === current}>
            {part.title}
            {part.entries.every(({ isDone }) => isDone) && <Tick />}
          </ScreenLink>
        ))}
        {!progressIsKept.value && <span class="note">This browser will not store your progress.</span>}
      </div>
      <div class="titles">
        {current?.entries.map(({ name, title, to, isDone }) => (
          <ScreenLink key={name} to={to} current={name === shown}>
            {title}
            {isDone && <Tick />}
          </ScreenLink>
        ))}
      </div>
    </nav>
  );
}
