// One copy of the worksheet or its key, in pages that each say whose they are.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SetQuestion, SpelledSheet } from "../../../../engine/workers/exercises";
import { KIND_TITLES } from "../../exercises/words";
import type { Copy } from "./copies";
import { type Spread, spreadsIn } from "./pagination";
import "./paper.css";
import { PaperQuestion } from "./paper-question";

export type PrintedSheet = SpelledSheet & { page: "worksheet" | "key" };

interface Props extends PrintedSheet, Copy {
  /** Whether an odd number of pages gets one more, so that the next copy starts on a new sheet of paper. */
  fillsBack: boolean;
}

function Solution({ posed, solution }: SetQuestion): JSX.Element {
  return (
    <>
      {posed.formula && (
        <p class="asked-formula" translate={false}>
          {posed.formula}
        </p>
      )}
      <p>
        <b>{solution.says}</b> {solution.reason}
      </p>
    </>
  );
}

function Question({ page, sheet, questions, index }: Props & { index: number }): JSX.Element | null {
  const Body = page === "key" ? Solution : PaperQuestion;
  const kind = sheet.questions[index]?.kind;
  const set = questions[index] ?? "";
  if (!kind) return null;
  return (
    <section>
      <h2>
        {index + 1}. {KIND_TITLES[kind]}
      </h2>
      {typeof set === "string" ? <p>This question cannot be set. {set}</p> : <Body {...set} kind={kind} />}
    </section>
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

/** The spreads, or nothing while the draft is being measured. A font that arrives later changes them. */
function useSpreads(draft: { current: HTMLElement | null }): Spread[] | undefined {
  const [spreads, setSpreads] = useState<Spread[]>();
  useLayoutEffect(() => {
    if (draft.current) setSpreads(spreadsIn(draft.current));
  }, [spreads]);
  useLayoutEffect(() => {
    const measureAgain = (): void => setSpreads(undefined);
    document.fonts.addEventListener("loadingdone", measureAgain);
    return () => document.fonts.removeEventListener("loadingdone", measureAgain);
  }, []);
  return spreads;
}

/** A spread of several pages is laid out on each of them, and each shows another of its columns. */
function bodiesOf({ questions, pages }: Spread, props: Props): JSX.Element[] {
  const content = (): ComponentChildren => questions.map((index) => <Question key={index} {...props} index={index} />);
  if (pages === 1) return [<div class="paper-body">{content()}</div>];
  return Array.from({ length: pages }, (_, column) => (
    <div key={column} class="paper-body paper-window" aria-hidden={column > 0}>
      <div class="paper-columns" style={`--column: ${column}`}>
        {content()}
      </div>
    </div>
  ));
}

export function Paper(props: Props): JSX.Element {
  const draft = useRef<HTMLDivElement>(null);
  const spreads = useSpreads(draft);
  if (!spreads) {
    return (
      <article class="paper paper-draft">
        <div class="paper-page">
          <Header {...props} number={1} count={1} />
          <div class="paper-body paper-window">
            <div ref={draft} class="paper-columns">
              {props.questions.map((_, index) => (
                <Question key={index} {...props} index={index} />
              ))}
            </div>
          </div>
        </div>
      </article>
    );
  }
  const bodies = spreads.flatMap((spread) => bodiesOf(spread, props));
  if (props.fillsBack && bodies.length % 2 === 1) bodies.push(<p class="paper-body note">This page is left blank.</p>);
  return (
    <article key="pages" class="paper">
      {bodies.map((body, index) => (
        <div key={index} class="paper-page">
          <Header {...props} number={index + 1} count={bodies.length} />
          {body}
        </div>
      ))}
    </article>
  );
}
