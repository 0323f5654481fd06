// A sheet on paper: the worksheet, or its key.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SetQuestion, SpelledSheet } from "../../../../engine/workers/exercises";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { TextBox } from "../../exercises/text-box";
import { KIND_TITLES } from "../../exercises/words";
import { toHomework } from "../pages";
import { usePaging } from "../paging";
import { useSettled } from "../settled";
import { copiesPerBatch, type Copy, copyFor, namesIn } from "./copies";
import "./paper.css";
import { PaperQuestion } from "./paper-question";

type Props = SpelledSheet & { page: "worksheet" | "key" };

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

/** Renders its copy once, however often the page around it renders. */
function KeptPaper({ copy, ...props }: Props & { copy: Copy }): JSX.Element {
  return useMemo(() => <Paper {...props} {...copy} />, [copy, props.page]);
}

export function Printed(props: Props): JSX.Element {
  const { page, sheet, spelled } = props;
  const listed = useSettled(sheet.variants ? classList.value : "");
  const posingUnnamed = useTask((signal) => copyFor(sheet, undefined, signal), [spelled]);
  const unnamed = posingUnnamed.value;
  const perBatch = unnamed ? copiesPerBatch(unnamed) : Infinity;
  const { items: names, picker } = usePaging(namesIn(listed), perBatch, "Students");
  const posing = useTask<Copy[]>(
    async (signal, report) => {
      if (!unnamed) return [];
      if (names.length === 0) return [unnamed];
      const copies: Copy[] = [];
      for (const name of names) {
        copies.push(await copyFor(sheet, name, signal));
        // Each copy is rendered as it arrives. All at once would freeze the page.
        report(copies.length / names.length, [...copies]);
      }
      return copies;
    },
    [unnamed, names.join("\n"), page],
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
          <button class="primary" disabled={!posing.value?.length} onClick={() => print()}>
            Print
          </button>
        </div>
        {sheet.variants && (
          <label class="stack note">
            To print each student’s variant, list their names, one per line. With no names, your original questions are
            printed.
            <TextBox rows={3} value={classList.value} onChange={(list) => (classList.value = list)} />
          </label>
        )}
        {picker && (
          <p class="row note">{picker} A class of this size is printed in batches. Print one, then choose the next.</p>
        )}
        <TaskStatus<unknown> task={unnamed ? posing : posingUnnamed} doing="Setting the questions" />
      </div>
      {posing.soFar?.map((copy, index) => (
        <KeptPaper key={index} {...props} copy={copy} />
      ))}
    </main>
  );
}
