import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { lettersUnder } from "../../engine/rows";
import type { RowState } from "../../engine/stepper";
import { RowTable } from "../../parts/inspector/row-table";
import { StepTables } from "../../parts/inspector/step-tables";
import { step } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { applicationName, valuesText, vertexName } from "../../words/names";
import { type Application, stepSentence } from "../../words/sentence";
import { Feedback, type Mark, type TaskProps } from "./feedback";

function markTicks({ formula, run }: Player, event: Application, ticked: string[]): Mark {
  const source = vertexName(event.source);
  const letters = (row: string): string => lettersUnder(row, event.targetVariables, event.shared);
  const has = (row: string): string => `${row} has ${valuesText(formula, event.shared, letters(row))}`;
  const surplus = ticked.find((row) => !event.removed.includes(row));
  if (surplus) {
    const agrees = ({ row, admissible }: RowState): boolean =>
      admissible && lettersUnder(row, event.sourceVariables, event.shared) === letters(surplus);
    return {
      right: false,
      says: `${has(surplus)}, and so has the admissible row ${run.vertex(event.source).rows.find(agrees)?.row ?? ""} of ${source}. One partner is enough, so it stays.`,
    };
  }
  const missed = event.removed.find((row) => !ticked.includes(row));
  if (missed)
    return {
      right: false,
      says: `Look again at a row that you left: ${has(missed)}. Does any admissible row of ${source} have that?`,
    };
  return { right: true, says: stepSentence(formula, event, "part-a", false) };
}

/** Asks which rows the player's next application removes, and then plays it. */
export function Prediction({ player, onDone }: TaskProps & { player: Player }): JSX.Element {
  const { formula, run } = player;
  const event = useMemo(() => player.peek() as Application, [player]);
  const [ticked, setTicked] = useState<string[]>([]);
  const [mark, setMark] = useState<Mark>();
  const check = (): void => {
    const marked = markTicks(player, event, ticked);
    setMark(marked);
    if (marked.right) step(player);
  };
  const box = ({ row, admissible }: RowState): JSX.Element | undefined =>
    admissible ? (
      <label class="field">
        <input
          type="checkbox"
          aria-label={`${row} goes`}
          checked={ticked.includes(row)}
          onChange={({ currentTarget }) =>
            setTicked(currentTarget.checked ? [...ticked, row] : ticked.filter((other) => other !== row))
          }
        />
        goes
      </label>
    ) : undefined;
  return (
    <div class="stack prediction">
      <h2 class="application">{applicationName(event.source, event.target)}</h2>
      {mark?.right ? (
        <StepTables player={player} />
      ) : (
        <div class="tables">
          <RowTable formula={formula} vertex={event.source} state={run.vertex(event.source)} shared={event.shared} />
          <RowTable
            formula={formula}
            vertex={event.target}
            state={run.vertex(event.target)}
            shared={event.shared}
            beside={box}
          />
        </div>
      )}
      <button class="primary" aria-disabled={mark?.right} onClick={mark?.right ? undefined : check}>
        Check
      </button>
      <Feedback mark={mark} onDone={onDone} />
    </div>
  );
}
