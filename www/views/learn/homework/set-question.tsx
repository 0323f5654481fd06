// "Set as a question", for whatever is on screen.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Question } from "../../../engine/workers/exercises";
import { goTo } from "../../../state/address/address";
import { learn, view } from "../../../state/screen/screen";
import { stage } from "../../../state/stage";
import { TaskStatus, useTask } from "../../../ui/task-status";
import { counted } from "../../../words/english";
import { KINDS } from "../exercises/words";
import { isHomeworkPage, toHomework } from "./pages";
import { everyKind, KindList } from "./setting/kind-list";
import { currentSheet, titled } from "./setting/sheets";
import { subjectOf } from "./setting/subject";

interface Props {
  onLeave: () => void;
}

function exerciseOnScreen(): Question | undefined {
  const [name, seed = "1"] = view.value === "learn" ? (learn.page.value ?? "").split("/") : [];
  const kind = KINDS.find((known) => known === name);
  return kind && { kind, seed: Number(seed) };
}

function Offer({ onLeave }: Props): JSX.Element {
  const finding = useTask(async (signal) => {
    const exercise = exerciseOnScreen();
    const source = stage.peek()?.formula?.source;
    if (exercise) return [exercise];
    return source ? everyKind(await subjectOf(source, signal)) : [];
  }, []);
  const { title, questions } = titled(currentSheet.value);
  const openSheet = (): void => {
    onLeave();
    goTo(toHomework("set"));
  };
  return (
    <section class="stack" aria-label="Set as a question">
      <h3>Set as a question</h3>
      <TaskStatus task={finding} doing="Reading the formula" />
      {finding.value?.length === 0 && <p>No formula is on screen. You can type one on the sheet.</p>}
      {finding.value && finding.value.length > 0 && <KindList questions={finding.value} />}
      <div class="row spread">
        <span class="note" role="status">
          “<bdi>{title}</bdi>” has {counted(questions.length, "question")}.
        </span>
        <button class="primary" onClick={openSheet}>
          Go to the sheet
        </button>
      </div>
    </section>
  );
}

export function SetQuestion({ onLeave }: Props): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const page = view.value === "learn" ? learn.page.value : undefined;
  if (page === "sheet" && !learn.work.value) return <p>This link holds no answers. To send yours, press Hand in.</p>;
  if (page === "set") return <p>This link holds no sheet. Send the one under “Give it out”.</p>;
  if (isHomeworkPage(page)) return null;
  if (isOpen) return <Offer onLeave={onLeave} />;
  return (
    <div class="row">
      <button onClick={() => setOpen(true)}>Set as a question</button>
      <span class="note">For a homework sheet</span>
    </div>
  );
}
