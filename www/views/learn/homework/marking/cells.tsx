import type { JSX } from "preact";
import type { MarkedHandIn, MarkResult, Sheet } from "../../../../engine/workers/exercises";
import { Answering } from "../../exercises/answering";
import { QuestionDialog } from "../question-dialog";

export const SIGNS: Record<MarkResult, string> = { right: "✓", wrong: "✗", blank: "–", unreadable: "?" };

export interface Cell {
  handIn: MarkedHandIn;
  index: number;
}

/** A link to a single exercise has no name, so it is known by where it was found. */
export function whose({ name, place }: MarkedHandIn): string {
  return name || place;
}

export function CellButton({ handIn, index, onOpen }: Cell & { onOpen: (cell: Cell) => void }): JSX.Element {
  const result = handIn.results[index] ?? "unreadable";
  return (
    <button
      class="result"
      data-result={result}
      aria-label={`${whose(handIn)}, question ${index + 1}: ${result}`}
      onClick={() => onOpen({ handIn, index })}
    >
      {SIGNS[result]}
    </button>
  );
}

/** One student's answer to one question, with the engine's reason. */
export function Review({
  handIn,
  index,
  sheet,
  onClose,
}: Cell & { sheet: Sheet; onClose: () => void }): JSX.Element | null {
  const question = sheet.questions[index];
  if (!question) return null;
  const variant = sheet.variants ? { name: handIn.name, index } : undefined;
  const answer = handIn.answers[index];
  const title = `${whose(handIn)}: question ${index + 1}`;
  return (
    <QuestionDialog {...{ title, question, variant, onClose }} showsKey={handIn.results[index] !== "right"}>
      {/* A proof can still be stepped through. */}
      <fieldset disabled={question.kind !== "prove"} class="handed-in">
        <Answering
          {...{ question, variant }}
          use="review"
          answer={answer ?? ""}
          encoding={handIn.encoding}
          checked={answer !== undefined}
        />
      </fieldset>
      {answer === undefined && (
        <p class="onward row alarm" data-print="hidden">
          No answer was given.
        </p>
      )}
    </QuestionDialog>
  );
}
