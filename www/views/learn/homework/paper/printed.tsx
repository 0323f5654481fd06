// A sheet on paper: the worksheet, or its key.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { SetQuestion, SpelledSheet } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { KIND_TITLES } from "../../exercises/words";
import { toHomework } from "../pages";
import { useSettled } from "../settled";
import "./paper.css";
import { PaperQuestion } from "./paper-question";

type Props = SpelledSheet & { page: "worksheet" | "key" };

interface Copy {
  /** Whose variant it is. */
  name: string | undefined;
  questions: (SetQuestion | string)[];
}

/** The worksheet and the key are printed for the same class. */
const classList = signal("");

function Solution({ posed, solution }: SetQuestion): JSX.Element {
  return (
    <>
      {posed.formula && <p class="asked-formula">{posed.formula}</p>}
      <p>
        <b>{solution.says}</b> {solution.reason}
      </p>
    </>
  );
}

function Paper({ page, sheet, code, name, questions }: Props & Copy): JSX.Element {
  const Body = page === "key" ? Solution : PaperQuestion;
  return (
    <article class={`paper paper-${page}`}>
      <header>
        <h1>{page === "key" ? `Key: ${sheet.title}` : sheet.title}</h1>
        <span class="note">Sheet {code}</span>
        {(page === "worksheet" || name) && (
          <p class="paper-name">
            Name <bdi class="blank">{name}</bdi>
          </p>
        )}
        {page === "worksheet" && <p class="note paper-legend">Each table lists the admissible rows of one vertex.</p>}
      </header>
      {sheet.questions.map(({ kind }, index) => {
        const set = questions[index] ?? "";
        return (
          <section key={index}>
            <h2>
              {index + 1}. {KIND_TITLES[kind]}
            </h2>
            {typeof set === "string" ? <p>This question cannot be set. {set}</p> : <Body {...set} kind={kind} />}
          </section>
        );
      })}
    </article>
  );
}

export function Printed(props: Props): JSX.Element {
  const { page, sheet, spelled } = props;
  const listed = useSettled(sheet.variants ? classList.value : "");
  const posing = useTask<Copy[]>(
    async (signal, report) => {
      const names = listed
        .split("\n")
        .map((line) => line.normalize().trim())
        .filter(Boolean);
      const copies: Copy[] = [];
      for (const name of names.length > 0 ? names : [undefined]) {
        copies.push({ name, questions: await inSolver((solver) => solver.poseAll(sheet.questions, name), signal) });
        report(copies.length / (names.length || 1));
      }
      return copies;
    },
    [spelled, listed],
  );
  return (
    <main class="sheet homework">
      <div class="stack paper-controls" data-control>
        <div class="row spread">
          <nav class="tabs" aria-label="On paper">
            <ScreenLink to={toHomework("set")}>← Set a sheet</ScreenLink>
            <ScreenLink to={toHomework("worksheet", { sheet: spelled })} current={page === "worksheet"}>
              Worksheet
            </ScreenLink>
            <ScreenLink to={toHomework("key", { sheet: spelled })} current={page === "key"}>
              Key
            </ScreenLink>
          </nav>
          <button class="primary" disabled={!posing.value} onClick={() => print()}>
            Print
          </button>
        </div>
        {sheet.variants && (
          <label class="stack note">
            For each student’s own variant, list their names, one a line. Without names, this has your own formulas.
            <textarea
              rows={3}
              value={classList.value}
              onInput={({ currentTarget }) => (classList.value = currentTarget.value)}
            />
          </label>
        )}
        <TaskStatus task={posing} doing="Setting the questions" />
      </div>
      {posing.value?.map((copy, index) => (
        <Paper key={index} {...props} {...copy} />
      ))}
    </main>
  );
}
