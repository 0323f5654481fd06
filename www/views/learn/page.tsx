import type { ComponentChildren, FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Terms } from "../../parts/terms/terms";
import type { LearnState } from "../../state/screen/learn";
import { findTerms } from "../../words/terms";
import { OnMarked } from "./asking/reply";

export interface FigureProps {
  seed: number;
}

interface Question {
  task: string;
  /** Draws an `.exhibit` and a `Reply`. */
  Figure: FunctionComponent<FigureProps>;
  /** More paragraphs, shown only with this question, since they may give away the answer to the one before. */
  text?: string[];
  /** Where its figure starts, for a reader who comes from the question before. */
  start?: Partial<LearnState>;
}

/** A chapter or an exercise. */
export interface Page {
  title: string;
  /** Paragraphs, with new words between asterisks. */
  text: string[];
  questions: [Question, ...Question[]];
  /** Another screen that the text takes up: a link's words, and where it leads. */
  see?: [text: string, link: `#${string}`];
  /** The figure needs more of the width. */
  wide?: boolean;
  /** The seed that the lesson's own links give an exercise. A link that names none means 1. */
  firstSeed?: number;
}

/** Each of the glossary's words can be looked up where the page first uses it. */
export function Prose({ text }: Pick<Page, "text">): JSX.Element[] {
  let textSoFar = "";
  const marked = (part: string, index: number): JSX.Element => {
    const usedBefore = findTerms(textSoFar).flatMap(({ term }) => term ?? []);
    textSoFar += ` ${part}`;
    const terms = <Terms key={index} text={part} except={usedBefore} />;
    const isBetweenAsterisks = index % 2 === 1;
    return isBetweenAsterisks ? <b key={index}>{terms}</b> : terms;
  };
  return text.map((paragraph) => <p key={paragraph}>{paragraph.split("*").map(marked)}</p>);
}

interface Props extends FigureProps {
  question: Question;
  /** Such as "1 of 2". */
  count: string | undefined;
  onRight: () => void;
  /** Buttons that lead on. */
  onward: (right: boolean) => ComponentChildren;
}

export function QuestionView({ question: { task, Figure }, count, seed, onRight, onward }: Props): JSX.Element {
  // The buttons stay while the seed changes, so that they keep the focus.
  const [solvedSeed, setSolvedSeed] = useState<number>();
  const right = solvedSeed === seed;
  useEffect(() => {
    if (right) onRight();
  }, [right, seed]);
  return (
    <section class="figure" aria-label="Figure">
      <p class="task">
        {count && <span class="note">{count} </span>}
        <Terms text={task} />
      </p>
      <OnMarked.Provider value={(isRight) => setSolvedSeed(isRight ? seed : undefined)}>
        <Figure key={seed} seed={seed} />
      </OnMarked.Provider>
      <div class="onward row" data-print="hidden">
        {onward(right)}
      </div>
    </section>
  );
}
