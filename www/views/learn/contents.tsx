import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { toHomework } from "./homework/pages";
import { CHAPTER_PLACES, EXERCISE_PLACES, type Place, numberOrLetterOf, toPlace } from "./places";
import { progress, progressIsKept, solvedCount } from "./progress";

export function Contents({ shown }: { shown: string }): JSX.Element {
  const dot = (place: Place): JSX.Element => {
    const { name, page } = place;
    const done = progress.value.has(name) || solvedCount(name) > 0;
    return (
      <ScreenLink key={name} to={toPlace(place)} current={name === shown} class={done ? "dot done" : "dot"}>
        <span title={page.title}>{numberOrLetterOf(place)}</span>
        <span class="unseen">
          : {page.title}
          {done && ", done"}
        </span>
      </ScreenLink>
    );
  };
  return (
    <nav class="contents" aria-label="Lesson">
      <div class="row">
        <span class="note">Chapters</span>
        {CHAPTER_PLACES.map(dot)}
      </div>
      <div class="row">
        <span class="note">Exercises</span>
        {EXERCISE_PLACES.map(dot)}
      </div>
      <div class="row for-teachers">
        <span class="note">Homework</span>
        <ScreenLink to={toHomework("set")} current={shown === "set"} class="dot">
          Set a sheet
        </ScreenLink>
        <ScreenLink to={toHomework("mark")} current={shown === "mark"} class="dot">
          Mark
        </ScreenLink>
      </div>
      {!progressIsKept.value && <span class="note">This browser will not store your progress.</span>}
    </nav>
  );
}
