import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { RowExplanation } from "../../../parts/reason/explanation";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { Model } from "../../../parts/notation/model";
import { TaskStatus } from "../../../ui/task-status";
import { Feedback } from "../feedback";
import { AllTables } from "../live";
import type { ExerciseProps } from "./drawn";

export function TrueYes({ formula, onDone }: ExerciseProps): JSX.Element {
  const player = usePlayer(formula);
  const [answer, setAnswer] = useState<"SAT" | "UNSAT">();
  const truth = answer && formula.truth.value;
  const says =
    truth?.answer === "SAT" ? (
      <>
        The partners close up after one lap, so the yes is true. Here is a model:{" "}
        <Model namer={formula} model={truth.model} />
      </>
    ) : (
      "Every row has its partners, but they do not close up after one lap. There is no model, as this walk shows."
    );
  const button = (given: "SAT" | "UNSAT", text: string): JSX.Element => (
    <button
      aria-pressed={answer === given}
      aria-disabled={answer !== undefined && answer !== given}
      onClick={() => {
        formula.truth.want();
        setAnswer(answer ?? given);
      }}
    >
      {text}
    </button>
  );
  return (
    <div class="stack">
      <AllTables player={player} />
      <div class="row centred">
        {button("SAT", "It has a model")}
        {button("UNSAT", "It has none")}
      </div>
      {answer && <TaskStatus task={formula.truth} doing="Marking" />}
      <Feedback mark={truth && { right: truth.answer === answer, says }} onDone={onDone} />
      {truth?.answer === "UNSAT" && (
        <RowExplanation
          formula={formula}
          root={{ vertex: 0, row: formula.instance.steadyRows(0)[0] ?? "" }}
          walk={learn.walk}
        />
      )}
    </div>
  );
}
