import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { ScreenLink } from "../../parts/links/screen-link";
import { goTo } from "../../state/address/address";
import { LARGEST_SEED } from "../../state/screen/fields";
import { LEARN } from "../../state/screen/learn";
import { type Change, changed, learn, screen } from "../../state/screen/screen";
import { usePages } from "../../state/stage";
import { NumberField } from "../../ui/fields";
import "../../ui/sheet.css";
import { CHAPTERS } from "./chapters";
import { EXERCISES } from "./exercises";
import "./learn.css";
import { type Page, PageView } from "./page";
import { markDone, progress, progressIsKept, solvedCount } from "./progress";

const PAGES = { ...CHAPTERS, ...EXERCISES };
const NAMES = Object.keys(PAGES);
const LETTERS = "ABCDEFGH";

const toPage = (page: string): Change => ({ learn: { ...LEARN.initial, page } });

function Contents({ shown }: { shown: string }): JSX.Element {
  const dots = (label: string, pages: Record<string, Page>, sign: (index: number) => string | number): JSX.Element => (
    <div class="row">
      <span class="note">{label}</span>
      {Object.entries(pages).map(([page, { title }], index) => {
        const done = progress.value.has(page) || solvedCount(page) > 0;
        return (
          <ScreenLink key={page} to={toPage(page)} current={page === shown} class={done ? "dot done" : "dot"}>
            <span title={title}>{sign(index)}</span>
            <span class="unseen">
              : {title}
              {done && ", done"}
            </span>
          </ScreenLink>
        );
      })}
    </div>
  );
  return (
    <nav class="contents" aria-label="Lesson">
      {dots("Chapters", CHAPTERS, (index) => index + 1)}
      {dots("Exercises", EXERCISES, (index) => LETTERS.charAt(index))}
      {!progressIsKept.value && <span class="note">This browser will not store your progress.</span>}
    </nav>
  );
}

/** The first chapter that is not done. */
function resumeAt(): string {
  return Object.keys(CHAPTERS).find((page) => !progress.peek().has(page)) ?? Object.keys(EXERCISES)[0] ?? "";
}

export function Learn(): JSX.Element {
  // An exercise's page is "name/seed", so that a lecturer can set one by a link.
  const [asked = "", seedText = ""] = (learn.page.value ?? "").split("/");
  const name = NAMES.includes(asked) ? asked : resumeAt();
  const seed = /^\d+$/.test(seedText) && Number(seedText) <= LARGEST_SEED ? Number(seedText) : 1;
  const turnTo = (page: string): void => void (screen.value = changed(screen.peek(), toPage(page)));
  useEffect(() => {
    if (name !== asked) turnTo(name);
    scrollTo(0, 0);
  }, [name, asked]);

  const index = NAMES.indexOf(name);
  const chapters = Object.keys(CHAPTERS).length;
  const isExercise = index >= chapters;
  const entry = isExercise ? `${name}/${seed}` : name;
  const next = NAMES[index + 1];
  usePages((by) => {
    const page = NAMES[index + by];
    if (page) goTo(toPage(page));
  });
  const eyebrow = isExercise
    ? `Exercise ${LETTERS.charAt(index - chapters)} · ${solvedCount(name)} solved`
    : `Chapter ${index + 1} of ${chapters}`;
  return (
    <main class="sheet">
      <Contents shown={name} />
      <PageView key={name} page={PAGES[name] as Page} eyebrow={eyebrow} seed={seed} onDone={() => markDone(entry)}>
        {isExercise && (
          <NumberField
            label="Seed"
            value={seed}
            range={[0, LARGEST_SEED]}
            onChange={(picked) => turnTo(`${name}/${picked}`)}
          />
        )}
        {isExercise && <button onClick={() => turnTo(`${name}/${seed + 1}`)}>Another</button>}
        {next && (
          <ScreenLink to={toPage(next)} class={progress.value.has(entry) ? "button primary" : "button"}>
            {isExercise ? "Next exercise" : index + 1 === chapters ? "On to the exercises" : "Next chapter"}
          </ScreenLink>
        )}
      </PageView>
    </main>
  );
}
