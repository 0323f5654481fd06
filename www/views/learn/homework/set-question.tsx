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
import { subjectOf, TOO_LONG } from "./setting/subject";

interface Props {
  onLeave: () => void;
}

function exerciseOnScreen(): Question | undefined {
  const [name, seed = "1"] = view.value === "learn" ? (learn.page.value ?? "").split("/") : [];
  const kind = KINDS.find((known) => known === name);
  return kind && { kind, seed: Number(seed) };
}

/** The questions that could be set, or else the reason why there are none. */
async function questionsOnScreen(signal: AbortSignal): Promise<Question[] | string> {
  const exercise = exerciseOnScreen();
  if (exercise) return [exercise];
  const source = stage.peek()?.formula?.source;
  if (!source) return "No formula is on screen. You can type one on the sheet.";
  if (stage.peek()?.formula?.doubts.length) return "Its reading is in doubt. Choose one first.";
  const subject = await subjectOf(source, signal);
  return subject ? everyKind(subject) : TOO_LONG;
}

function Offer({ onLeave }: Props): JSX.Element {
  const finding = useTask(questionsOnScreen, []);
  const found = finding.value;
  const { title, questions } = titled(currentSheet.value);
  const openSheet = (): void => {
    onLeave();
    goTo(toHomework("set"));
  };
  return (
    <section class="stack" aria-label="Set as a question">
      <h3>Set as a question</h3>
      <TaskStatus task={finding} doing="Reading the formula" />
      {typeof found === "string" && <p>{found}</p>}
      {Array.isArray(found) && <KindList questions={found} />}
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
