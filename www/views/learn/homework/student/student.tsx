import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SpelledSheet } from "../../../../engine/workers/exercises";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { goTo } from "../../../../state/address/address";
import { LEARN } from "../../../../state/screen/learn";
import { type Change, learn } from "../../../../state/screen/screen";
import { usePages } from "../../../../state/stage";
import { classes } from "../../../../ui/classes";
import { Answering } from "../../exercises/answering";
import { KIND_TITLES } from "../../exercises/words";
import { toHomework } from "../pages";
import { sheets, titled } from "../setting/sheets";
import { HandIn } from "./hand-in";
import { NameForm } from "./name-form";
import { useWork, type Work } from "./work";

interface Props extends SpelledSheet {
  work: Work;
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

function Questions(props: Props & { onWork: (work: Work) => void; onRename: () => void }): JSX.Element {
  const { sheet, spelled, work, onWork, onRename } = props;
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

  const onChange = (answer: string, checked: boolean): void =>
    batch(() => {
      onWork({ name: work.name, answers: answers.with(index, answer) });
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
      {learn.work.value && (
        <p class="note">
          These answers are in this page’s link. To mark them, a teacher pastes the link under Learn, Mark.
        </p>
      )}
      {question && (
        <section class="figure" aria-label="Figure">
          <h2>
            {index + 1}. {KIND_TITLES[question.kind]}
          </h2>
          <Answering
            key={`${index} ${work.name}`}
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
  const [work, keep] = useWork(props.code);
  const [isRenaming, setRenaming] = useState(false);
  const start = (begun: Work): void => {
    keep(begun);
    learn.checked.value = false;
    setRenaming(false);
  };
  if (work && !isRenaming) return <Questions {...props} work={work} onWork={keep} onRename={() => setRenaming(true)} />;
  return (
    <main class="sheet homework">
      <NameForm {...props} before={work} onStart={start} onCancel={() => setRenaming(false)} />
      <Elsewhere {...props} />
    </main>
  );
}
