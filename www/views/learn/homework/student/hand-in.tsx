import type { JSX } from "preact";
import { spellWork } from "../../../../engine/stepper";
import type { SpelledSheet } from "../../../../engine/workers/exercises";
import { inLayout, inSolver } from "../../../../engine/workers/pools";
import { Dialog } from "../../../../ui/dialog";
import { useTask } from "../../../../ui/task-status";
import { listed } from "../../../../words/english";
import { Sending } from "../sending";
import type { Work } from "./works";

interface Props extends SpelledSheet {
  work: Work;
  onClose: () => void;
}

function questionsHave(numbers: number[]): string {
  return numbers.length > 1 ? `Questions ${listed(numbers.map(String))} have` : `Question ${numbers.join()} has`;
}

/** The numbers of the questions whose answers are unfinished or cannot be read. It gives away no mark. */
async function unfinished({ sheet, work }: Props): Promise<number[]> {
  const numbers: number[] = [];
  for (const [index, question] of sheet.questions.entries()) {
    const answer = work.answers[index] ?? "";
    if (answer.trim() === "") continue;
    const variant = sheet.variants ? { name: work.name, index } : undefined;
    const mark = await inSolver((solver) => solver.markAnswer(question, variant, answer, "direct"));
    // A formula with a syntax error is only marked as wrong, so it is read here to tell the two apart.
    const isRefused =
      question.kind === "fool" && "reason" in (await inLayout(async (worker) => await worker.read(answer, "direct")));
    if (mark.unfinished || mark.result === "unreadable" || isRefused) numbers.push(index + 1);
  }
  return numbers;
}

export function HandIn(props: Props): JSX.Element {
  const { sheet, spelled, work, onClose } = props;
  const blanks = sheet.questions.flatMap((_, index) => (work.answers[index]?.trim() ? [] : [index + 1]));
  const twice = sheet.questions.flatMap((_, index) =>
    work.aside.some((one) => one.index === index) ? [index + 1] : [],
  );
  const incomplete = useTask(() => unfinished(props), [work]).value ?? [];
  return (
    <Dialog title="Hand in" onClose={onClose}>
      {blanks.length > 0 && <p class="alarm">{questionsHave(blanks)} no answer yet.</p>}
      {twice.length > 0 && (
        <p class="alarm">{questionsHave(twice)} another answer too. Only the one that is shown there is handed in.</p>
      )}
      <div role="status">
        {incomplete.length > 0 && (
          <p class="alarm">{questionsHave(incomplete)} an answer that is unfinished or cannot be read.</p>
        )}
      </div>
      <p>
        <b>Nothing has been sent.</b> Give your teacher the link or the file. Each holds your name,{" "}
        <bdi>{work.name}</bdi>, and your answers as they are now.
      </p>
      <Sending
        what="hand-in"
        label="Link to hand in"
        title={`${work.name} ${sheet.title}`}
        state={{ sheet: spelled, work: spellWork(work.name, work.answers) }}
      />
    </Dialog>
  );
}
