// The lesson's exercises: each is drawn from a seed, and keeps its answer on screen.
import { batch } from "@preact/signals";
import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { QuestionKind } from "../../../engine/workers/exercises";
import { spellMoves } from "../../../state/screen/proof";
import { learn } from "../../../state/screen/screen";
import { drafts } from "../../../state/storage/drafts";
import { handIn, revise } from "../asking/answer";
import type { FigureProps } from "../page";
import { Answering } from "./answering";
import { partsOf } from "./figure";

const DRAFT = "exercise";
const FIRST_TEXT = "a or not b\nnot a or b\n";

export function drawn(kind: Exclude<QuestionKind, "fool">): FunctionComponent<FigureProps> {
  return ({ seed }): JSX.Element => (
    <Answering
      question={{ kind, seed }}
      use="lesson"
      answer={kind === "prove" ? spellMoves(learn.hand.value.moves) : learn.answer.value.join(".")}
      encoding={undefined}
      checked={learn.checked.value}
      hand={learn.hand}
      onChange={(answer, checked) => (checked ? handIn(partsOf(answer)) : revise(partsOf(answer)))}
    />
  );
}

/** A text that came in a link keeps its encoding until it is changed. */
function write(text: string, checked: boolean): void {
  batch(() => {
    if (text !== learn.written.peek()) learn["written.encoding"].value = "direct";
    learn.written.value = text;
    learn.checked.value = checked;
  });
}

export function FoolPartA({ seed }: FigureProps): JSX.Element {
  const written = learn.written.value;
  const draft = drafts.find(DRAFT)?.text;
  // What is in the box goes into the link, also if it was typed on an earlier visit.
  useLayoutEffect(() => {
    if (written === undefined && draft !== undefined) write(draft, false);
  }, [written]);
  const shown = written ?? draft ?? FIRST_TEXT;
  const onChange = (text: string, checked: boolean): void => {
    write(text, checked);
    if (!checked) drafts.keep({ id: DRAFT, text }, { id: DRAFT, text: shown });
  };
  return (
    <Answering
      question={{ kind: "fool", seed, grammar: 2 }}
      use="lesson"
      answer={shown}
      encoding={learn["written.encoding"].value}
      checked={learn.checked.value && written !== undefined}
      onChange={onChange}
    />
  );
}
