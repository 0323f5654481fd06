import { signal } from "@preact/signals";
import { proxy, transfer } from "comlink";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../../../engine/task";
import type { MarkedClass } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { problem } from "../../../../state/arrival";
import { classes } from "../../../../ui/classes";
import { TaskStatus, useTask } from "../../../../ui/task-status";
import { counted } from "../../../../words/english";
import { Contents } from "../../contents";
import { TextBox } from "../../exercises/text-box";
import { sheets, titled } from "../setting/sheets";
import { useSettled } from "../settled";
import { documentsOf, named, type NamedFile, useDrops } from "./files";
import "./marking.css";
import { Results } from "./results";

// Students' work is never stored, but it outlives a visit to another page.
const pasted = signal("");
const files = signal<NamedFile[]>([]);
const countedKeys = signal<string[]>([]);

function count(key: string): void {
  countedKeys.value = [...countedKeys.peek().filter((other) => other !== key), key];
}

function addFiles(arriving: Promise<NamedFile[]>): void {
  arriving.then(
    (more) => (files.value = [...files.peek(), ...more]),
    (error: unknown) => (problem.value = { message: `The files could not be read. ${messageOf(error)}` }),
  );
}

/** A text that is too long for the box is marked all the same. */
function addAsFile(text: string): void {
  const number = longPastes(files.peek()) + 1;
  files.value = [...files.peek(), { name: `Long paste ${number}`, file: new File([text], ""), isPasted: true }];
}

function longPastes(all: NamedFile[]): number {
  return all.filter(({ isPasted }) => isPasted).length;
}

function FileButton({ label, folder = false }: { label: string; folder?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => {
    if (input.current) input.current.webkitdirectory = folder;
    input.current?.click();
  };
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    addFiles(Promise.resolve(named(currentTarget.files)));
    currentTarget.value = "";
  };
  return (
    <>
      <button onClick={choose}>{label}</button>
      <input ref={input} type="file" multiple hidden onChange={onChange} />
    </>
  );
}

function Marked({ text, chosen }: { text: string; chosen: NamedFile[] }): JSX.Element {
  const [chosenSheet, chooseSheet] = useState<number>();
  const own = sheets.value.filter(({ questions }) => questions.length > 0).map(titled);
  const choices = { set: chosenSheet, counted: countedKeys.value };
  const marking = useTask<MarkedClass>(
    async (signal, report) => {
      report(0);
      const typed = text.trim() ? [{ name: "Pasted text", file: new File([text], "") }] : [];
      const documents = await documentsOf([...typed, ...chosen]);
      const buffers = documents.map(({ content }) => content.buffer);
      return inSolver((solver) => solver.markClass(transfer(documents, buffers), own, choices, proxy(report)), signal);
    },
    [choices.set, choices.counted],
  );
  // The table stays while a choice is worked in, and with it its page and the focus.
  const latest = useRef<MarkedClass | undefined>(undefined);
  const isRunning = marking.state.value.kind === "running";
  latest.current = marking.value ?? (isRunning ? latest.current : undefined);
  if (!latest.current) return <TaskStatus task={marking} doing="Marking" />;
  return <Results marks={latest.current} own={own} isStale={isRunning} onChooseSheet={chooseSheet} onCount={count} />;
}

export function MarkClass(): JSX.Element {
  const text = useSettled(pasted.value);
  const chosen = files.value;
  const pasteCount = longPastes(chosen);
  const fileCount = chosen.length - pasteCount;
  const isDropping = useDrops(addFiles);
  const isEmpty = text.trim() === "" && chosen.length === 0;
  const clear = (): void => {
    pasted.value = "";
    files.value = [];
    countedKeys.value = [];
  };
  return (
    <main class="sheet homework">
      <Contents shown="mark" />
      <h1>Mark a class</h1>
      <section class={classes("card stack pile", isDropping && "taking")} aria-label="Hand-ins" data-control>
        <TextBox
          aria-label="Text with hand-in links"
          rows={isEmpty ? 7 : 2}
          placeholder="Paste anything that holds the students’ links: mails, a list, a course platform’s CSV. Or drop files and folders here."
          value={pasted.value}
          onChange={(typed) => (pasted.value = typed)}
          onTooLong={addAsFile}
        />
        <div class="row">
          <FileButton label="Add files" />
          <FileButton label="Add a folder" folder />
          {!isEmpty && <button onClick={clear}>Clear</button>}
          <span class="note">
            {fileCount > 0 && `${counted(fileCount, "file")} added. `}
            {pasteCount > 0 && `${counted(pasteCount, "long paste")} added, but not shown in the box. `}Up to 2,000
            links at once. Nothing is sent or stored, so export the marks before you leave.
          </span>
        </div>
      </section>
      {!isEmpty && <Marked key={`${chosen.length} ${text}`} text={text} chosen={chosen} />}
    </main>
  );
}
