// A sheet on paper: the worksheet, or its key.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ScreenLink } from "../../../../parts/links/screen-link";
import { CheckField } from "../../../../ui/fields";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { TextBox } from "../../exercises/text-box";
import { classBox } from "../boxes";
import { toHomework } from "../pages";
import { usePaging } from "../paging";
import { useSettled } from "../settled";
import { copiesPerBatch, type Copy, copyFor, namesIn } from "./copies";
import { loadFonts, unfinishedCopies } from "./pagination";
import { Paper, type PrintedSheet as Props } from "./paper";

const twoSided = signal(true);

/** Renders its copy once, however often the page around it renders. Another copy is measured afresh. */
function KeptPaper({ copy, ...props }: Props & { copy: Copy; fillsBack: boolean }): JSX.Element {
  return useMemo(() => <Paper key={copy} {...props} {...copy} />, [copy, props.page, props.fillsBack]);
}

export function Printed(props: Props): JSX.Element {
  const { page, sheet, spelled } = props;
  const listed = useSettled(sheet.variants ? classBox.value.text : "");
  const posingUnnamed = useTask((signal) => loadFonts().then(() => copyFor(sheet, undefined, signal)), [spelled]);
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
          <button
            class="primary"
            disabled={!posing.value?.length || unfinishedCopies.value > 0}
            onClick={() => print()}
          >
            Print
          </button>
        </div>
        {sheet.variants && (
          <label class="stack note">
            To print each student’s variant, list their names, one per line. With no names, your original questions are
            printed.
            <TextBox rows={3} value={classBox.value.text} onChange={(text) => (classBox.value = { text })} />
          </label>
        )}
        {names.length > 1 && (
          <CheckField
            label="Two-sided: add a blank page where needed, so that each student starts on a new sheet of paper"
            checked={twoSided.value}
            onChange={(checked) => (twoSided.value = checked)}
          />
        )}
        {picker && (
          <p class="row note">{picker} A class of this size is printed in batches. Print one, then choose the next.</p>
        )}
        <TaskStatus<unknown> task={unnamed ? posing : posingUnnamed} doing="Setting the questions" />
      </div>
      {posing.soFar?.map((copy, index) => (
        <KeptPaper key={`${page} ${index}`} {...props} copy={copy} fillsBack={names.length > 1 && twoSided.value} />
      ))}
    </main>
  );
}
