import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { RowChoice } from "../../../parts/inspector/row-choice";
import { seek } from "../../../state/stepping/playback";
import { usePlayer } from "../../../state/stepping/use-player";
import { Model } from "../../../parts/notation/model";
import { Feedback, type Mark, type TaskProps } from "../feedback";
import { LiveRun, useExample } from "../live";

export function Choosing({ onDone }: TaskProps): JSX.Element {
  const player = usePlayer(useExample("dead-end"), { method: "part-b", schedule: "worklist" });
  const toFirstChoice = (): void => seek(player, player.run.partAEnd ?? 0);
  useLayoutEffect(toFirstChoice, [player]);
  const marks: Partial<Record<string, Mark>> = {
    solved: {
      right: true,
      says: (
        <>
          Every vertex has one row, and together they are a model:{" "}
          <Model namer={player.formula} model={player.run.model()} />
        </>
      ),
    },
    "dead-end": {
      says: (
        <>
          Part B stops here, although this formula has models. A row that looked fine led nowhere.{" "}
          <button class="link" onClick={toFirstChoice}>
            Return to the first choice
          </button>
        </>
      ),
    },
  };
  return (
    <div class="live">
      <LiveRun player={player} />
      <Feedback
        praise="Done"
        mark={marks[player.frame.value.status] ?? { says: <RowChoice player={player} /> }}
        onDone={onDone}
      />
    </div>
  );
}
