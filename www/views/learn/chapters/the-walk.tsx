import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Twins } from "../../../parts/ring/twins";
import { learn } from "../../../state/screen/screen";
import { lapLines } from "../asking/evidence";
import { picking } from "../asking/picks";
import { Reply } from "../asking/reply";
import { useExample } from "../live";

const RING = [0, 1, 2];
export const START = { vertex: 0, row: "TTT" };

export function TheWalk(): JSX.Element {
  const formula = useExample("twisted-ring");
  const quiz = picking(
    useMemo(() => lapLines(formula, RING, START), [formula]),
    "Step to walk it. Every row has its partners, but a model must close after one lap. Part A never looks that far.",
  );
  return (
    <>
      <div class="exhibit">
        <Twins state={learn.twins} plain={!quiz.mark?.right} />
      </div>
      <Reply {...quiz} />
    </>
  );
}
