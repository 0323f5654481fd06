import { batch } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SpelledSheet } from "../../../../engine/workers/exercises";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { goTo } from "../../../../state/address/address";
import { usePages } from "../../../../state/clicker";
import { LEARN } from "../../../../state/screen/learn";
import { type Change, learn } from "../../../../state/screen/screen";
import { classes } from "../../../../ui/classes";
import { Answering } from "../../exercises/answering";
import { KIND_TITLES } from "../../exercises/words";
import { toHomework } from "../pages";
import { sheets, titled } from "../setting/sheets";
import { HandIn } from "./hand-in";
import { NameForm } from "./name-form";
import { LeftBehind, OtherAnswers, Whereabouts } from "./notices";
import { type Desk, useDesk } from "./work";
import type { Work } from "./works";

interface Props extends SpelledSheet, Desk {
  work: Work;
  onRename: () => void;
  /** A notice. */
  children: ComponentChildren;
}

/** Counts the times that an answer has changed by other means than `note`, as from another tab. */
function useOutsideChanges(answer: string): { count: number; note: (given: string) => void } {
  const known = useRef({ answer, count: 0 });
  if (known.current.answer !== answer) known.current = { answer, count: known.current.count + 1 };
  return { count: known.current.count, note: (given) => (known.current.answer = given) };
}

/** Links to other pages, since a sheet does not show the lesson's table of contents. */
function Elsewhere({ sheet }: SpelledSheet): JSX.Element {
  const isOwn = sheets.value.some((own) => titled(own).title === sheet.title);
  return (
    <nav class="note elsewhere" aria-label="Elsewhere">
      <ScreenLink to={{ learn: LEARN.initial }}>The lesson</ScreenLink>
      {isOwn && <ScreenLink to={toHomework("set")}>Set a sheet</ScreenLink>}
      {isOwn && <ScreenLink to={toHomework("mark")}>Mark</ScreenLink>}
    </nav>
  );
}

function Questions(props: Props): JSX.Element {
  const { sheet, spelled, work, onRename, putAway } = props;
  const { title, questions, practice = false, variants } = sheet;
  const [isHandingIn, setHandingIn] = useState(false);
  const answers = questions.map((_, index) => work.answers[index] ?? "");
  const index = Math.min(learn.question.value, questions.length) - 1;
  const question = questions[index];
  const toQuestion = (other: number): Change =>
    toHomework("sheet", {
      sheet: spelled,
      work: learn.work.value,
      question: other + 1,
      checked: practice && Boolean(answers[other]),
    });
  usePages((by) => {
    if (questions[index + by]) goTo(toQuestion(index + by));
  });
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    for (const scroller of [window, main.current]) scroller?.scrollTo(0, 0);
  }, [index]);

  const outside = useOutsideChanges(answers[index] ?? "");
  const onChange = (answer: string, checked: boolean): void =>
    batch(() => {
      outside.note(answer);
      props.answer(index, answer);
      learn.checked.value = checked;
    });
  const dot = (answer: string, other: number): JSX.Element => (
    <ScreenLink
      key={other}
      to={toQuestion(other)}
      current={other === index}
      class={classes("dot", answer !== "" && "done")}
    >
      <span class="unseen">Question </span>
      {other + 1}
      {answer && <span class="unseen">, answered</span>}
    </ScreenLink>
  );
  const isLast = index === questions.length - 1;
  return (
    <main ref={main} class="sheet lesson homework student">
      <header class="sheet-head">
        <div>
          <h1>{title}</h1>
          <p class="note">
            <bdi>{work.name}</bdi> ·{" "}
            <button class="link" onClick={onRename}>
              Change name
            </button>{" "}
            ·{" "}
            <button class="link" onClick={putAway}>
              This is not me
            </button>
          </p>
        </div>
        <nav class="row" aria-label="Questions">
          {answers.map(dot)}
        </nav>
        <button class={answers.every(Boolean) ? "primary" : undefined} onClick={() => setHandingIn(true)}>
          Hand in
        </button>
      </header>
      <Whereabouts {...props} />
      {props.children}
      <OtherAnswers {...props} index={index} />
      {question && (
        <section class="figure" aria-label="Figure">
          <h2>
            {index + 1}. {KIND_TITLES[question.kind]}
          </h2>
          <Answering
            key={`${index} ${work.name} ${outside.count}`}
            question={question}
            variant={variants ? { name: work.name, index } : undefined}
            use={practice ? "practice" : "hand-in"}
            answer={answers[index] ?? ""}
            encoding="direct"
            checked={learn.checked.value}
            onChange={onChange}
          />
          <div class="onward row" data-print="hidden">
            {index > 0 && (
              <ScreenLink to={toQuestion(index - 1)} class="button quiet">
                Previous question
              </ScreenLink>
            )}
            {isLast ? (
              <button onClick={() => setHandingIn(true)}>Finish</button>
            ) : (
              <ScreenLink to={toQuestion(index + 1)} class="button">
                Next question
              </ScreenLink>
            )}
          </div>
        </section>
      )}
      <Elsewhere {...props} />
      {isHandingIn && <HandIn {...props} onClose={() => setHandingIn(false)} />}
    </main>
  );
}

export function Student(props: SpelledSheet): JSX.Element {
  const desk = useDesk(props.code);
  const { work } = desk;
  const [isRenaming, setRenaming] = useState(false);
  /** The work that a change of name has left behind. */
  const [left, setLeft] = useState<Work>();
  const start = (name: string, answers: string[]): void => {
    const isLeftBehind = work?.answers.some(Boolean) && !answers.some(Boolean);
    setLeft(isLeftBehind ? work : undefined);
    desk.start(name, answers);
    learn.checked.value = false;
    setRenaming(false);
  };
  const putAway = (): void => {
    setLeft(undefined);
    desk.putAway();
    learn.question.value = 1;
  };
  if (work && !isRenaming)
    return (
      <Questions {...props} {...desk} work={work} onRename={() => setRenaming(true)} putAway={putAway}>
        {left && left.id !== work.id && (
          <LeftBehind name={left.name} onReturn={() => desk.start(left.name, left.answers)} />
        )}
      </Questions>
    );
  return (
    <main class="sheet homework">
      <NameForm {...props} before={work} onStart={start} onCancel={() => setRenaming(false)} />
      <Elsewhere {...props} />
    </main>
  );
}
