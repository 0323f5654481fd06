import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { WalkView } from "../../../parts/ring/walk-view";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { modelText, vertexName } from "../../../words/names";
import { lapLines, modelOf } from "../asking/evidence";
import { picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { AllTables, Still } from "../live";
import type { ExerciseProps } from "./drawn";

export function TrueYes({ loaded: formula }: ExerciseProps): JSX.Element {
  const player = usePlayer(formula);
  const { cycle, root, lines, reason } = useMemo(() => {
    const cycle = Array.from({ length: formula.summary.vertices }, (_, vertex) => vertex);
    const root = { vertex: 0, row: formula.instance.steadyRows(0)[0] ?? "" };
    const model = modelOf(formula);
    const reason = model
      ? `The partners close up after one lap, so the yes is true. Here is a model: ${modelText(formula, model)}.`
      : `From either row of ${vertexName(0)}, one lap ends on the other. There is no model.`;
    const lines = [...lapLines(formula, cycle, root), yesOrNo("So is there a model?", model !== undefined, reason)];
    return { cycle, root, lines, reason };
  }, [formula]);
  const quiz = picking(lines, reason);
  return (
    <>
      {quiz.mark?.right ? (
        <div class="exhibit">
          <WalkView rings={[{ formula }]} cycle={cycle} root={root} state={learn.walk} />
        </div>
      ) : (
        <Still formula={formula}>
          <AllTables
            player={player}
            marks={(vertex) => ({ beside: ({ row }) => (vertex === 0 && row === root.row ? <b>start</b> : "") })}
          />
        </Still>
      )}
      <Reply {...quiz} />
    </>
  );
}
