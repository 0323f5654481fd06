// One copy of the worksheet or its key, in pages that each say whose they are.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { QuestionKind, SetQuestion, SpelledSheet } from "../../../../engine/workers/exercises";
import { KIND_TITLES } from "../../exercises/words";
import type { Copy } from "./copies";
import { draftEnd, usePagination } from "./pagination";
import "./paper.css";
import { PaperTask, workPieces } from "./paper-question";

export type PrintedSheet = SpelledSheet & { page: "worksheet" | "key" };

interface Props extends PrintedSheet, Copy {
  /** Whether an odd number of pages gets one more, so that the next copy starts on a new sheet of paper. */
  fillsBack: boolean;
}

/** One question, in the pieces that are each kept on one page. */
function piecesOf({ page, questions }: Props, kind: QuestionKind, index: number): JSX.Element[] {
  const set = questions[index] ?? "";
  const opening = (words: ComponentChildren): JSX.Element => (
    <div key="opening" class="paper-opening">
      <h2>
        {index + 1}. {KIND_TITLES[kind]}
      </h2>
      {typeof set !== "string" && set.posed.formula && <p class="asked-formula">{set.posed.formula}</p>}
      {words}
    </div>
  );
  if (typeof set === "string") return [opening(<p>This question cannot be set. {set}</p>)];
  if (page === "key") return [opening(<Solution {...set.solution} />)];
  return [opening(<PaperTask kind={kind} posed={set.posed} />), ...workPieces(set.posed)];
}

function Solution({ says, reason }: SetQuestion["solution"]): JSX.Element {
  return (
    <p>
      <b>{says}</b> {reason}
    </p>
  );
}

function Header({ page, sheet, code, name, number, count }: Props & { number: number; count: number }): JSX.Element {
  const Title = number === 1 ? "h1" : "p";
  return (
    <header>
      <Title class="paper-title">{page === "key" ? `Key: ${sheet.title}` : sheet.title}</Title>
      <span class="note paper-number">
        Sheet {code} · Page {number} of {count}
      </span>
      {(page === "worksheet" || name) && (
        <p class="paper-name">
          Name <bdi class="blank">{name}</bdi>
        </p>
      )}
      {page === "worksheet" && <p class="note paper-legend">Each table lists the admissible rows of one vertex.</p>}
      {page === "key" && sheet.variants && !name && (
        <p class="paper-legend">
          <b>These answers are for the original questions only.</b> A student who opens the link, or gets a worksheet
          with their name printed on it, has a variant. For its answers, print the key with a list of names.
        </p>
      )}
    </header>
  );
}

export function Paper(props: Props): JSX.Element {
  const draft = useRef<HTMLDivElement>(null);
  const { pages, filled } = usePagination(draft, props.sheet.questions.length);
  const questions = props.sheet.questions.map(({ kind }, index) => piecesOf(props, kind, index));
  if (pages.length < questions.length) {
    const first = pages.length;
    const tableCounts = props.questions.map((set) =>
      typeof set === "string" || props.page === "key" ? 0 : set.posed.tables.length,
    );
    return (
      <article class="paper paper-draft">
        <div class="paper-page">
          <Header {...props} number={1} count={1} />
          <div ref={draft} class="paper-columns">
            {first > 0 && <section style={{ height: `${filled}px` }} />}
            {questions.slice(first, draftEnd(tableCounts, first)).map((pieces, index) => (
              <section key={first + index}>{pieces}</section>
            ))}
          </div>
        </div>
      </article>
    );
  }
  const sectionsOn = (page: number): ComponentChildren =>
    questions.map((pieces, index) => {
      const here = pieces.filter((_, piece) => pages[index]?.[piece] === page);
      return here.length > 0 && <section key={index}>{here}</section>;
    });
  const bodies = [...new Set(pages.flat())].map(sectionsOn);
  if (props.fillsBack && bodies.length % 2 === 1) bodies.push(<p class="note">This page is left blank.</p>);
  return (
    <article key="pages" class="paper">
      {bodies.map((body, index) => (
        <div key={index} class="paper-page">
          <Header {...props} number={index + 1} count={bodies.length} />
          <div>{body}</div>
        </div>
      ))}
    </article>
  );
}
