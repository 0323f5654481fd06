import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { ScreenLink } from "../../parts/links/screen-link";
import { goTo } from "../../state/address/address";
import { problem } from "../../state/arrival";
import { usePages } from "../../state/clicker";
import { alike } from "../../state/screen/fields";
import { LEARN } from "../../state/screen/learn";
import { changed, learn, screen } from "../../state/screen/screen";
import { Boundary } from "../../ui/boundary";
import { lazy } from "../../ui/lazy";
import "../../ui/sheet.css";
import { Contents } from "./contents";
import { isHomeworkPage } from "./homework/pages";
import "./learn.css";
import "./figures.css";
import "./presenting.css";
import { Onward } from "./onward";
import { Prose, QuestionView } from "./page";
import {
  CHAPTER_PLACES,
  entryOf,
  EXERCISE_PLACES,
  type Place,
  placeOf,
  questionBeside,
  numberOrLetterOf,
  toPlace,
} from "./places";
import { markAnswered, progress, solvedCount } from "./progress";

const Homework = lazy(async () => (await import(/* webpackChunkName: "homework" */ "./homework/homework")).Homework);

/** The first chapter that is not done, or else the first exercise. */
function resumeAt(): Place {
  return CHAPTER_PLACES.find(({ name }) => !progress.peek().has(name)) ?? (EXERCISE_PLACES[0] as Place);
}

/** Opens this place instead of one that does not exist, and drops any answer that the link gave for that one. */
function fallBackTo(place: Place): void {
  const before = screen.peek();
  if (!alike(LEARN, { ...before.learn, page: undefined }, LEARN.initial))
    problem.value = { message: "This link names a question that the lesson does not have, so its answer is left out." };
  screen.value = changed(before, toPlace(place));
}

function Lesson(): JSX.Element {
  const { place = resumeAt(), exact } = placeOf(learn.page.value, learn.question.value);
  useLayoutEffect(() => {
    if (!exact) fallBackTo(place);
  });
  usePages((by) => {
    const next = questionBeside(place, by);
    if (next) goTo(toPlace(next));
  });

  const { name, page, question, seed } = place;
  const { title, text, questions, wide } = page;
  const asked = questions[question - 1];
  const sheet = useRef<HTMLElement>(null);
  useEffect(() => {
    for (const scroller of [window, sheet.current]) scroller?.scrollTo(0, 0);
  }, [name, asked?.text]);
  const eyebrow =
    seed === undefined
      ? `Chapter ${numberOrLetterOf(place)} of ${CHAPTER_PLACES.length}`
      : `Exercise ${numberOrLetterOf(place)} · ${solvedCount(name)} solved`;
  return (
    <main ref={sheet} class="sheet lesson">
      <Contents shown={name} />
      <article class={wide ? "page wide" : "page"}>
        <div key={name} class="prose stack">
          <p class="eyebrow">{eyebrow}</p>
          <h1>{title}</h1>
          <Prose text={[...text, ...(asked?.text ?? [])]} />
          {page.see && (
            <p>
              <ScreenLink to={page.see[1]}>{page.see[0]}</ScreenLink>
            </p>
          )}
        </div>
        <Boundary>
          {exact && asked && (
            <QuestionView
              key={`${name} ${question}`}
              question={asked}
              count={questions.length > 1 ? `${question} of ${questions.length}` : undefined}
              seed={seed ?? 0}
              onRight={() => {
                if (!learn.revealed.peek()) markAnswered(entryOf(place), question, questions.length);
              }}
              onward={(right) => <Onward place={place} right={right} />}
            />
          )}
        </Boundary>
      </article>
    </main>
  );
}

export function Learn(): JSX.Element {
  const page = learn.page.value;
  return isHomeworkPage(page) ? <Homework page={page} /> : <Lesson />;
}
