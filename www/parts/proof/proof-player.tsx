import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { ProofState } from "../../state/screen/proof";
import { asking } from "../../state/screen/screen";
import type { Slot } from "../../state/slot";
import { useStage } from "../../state/stage";
import { seek } from "../../state/stepping/playback";
import { bringIntoView } from "../../ui/narrow";
import { Control } from "../transport/control";
import type { DrawnProof } from "./finding";
import { ProofControls, type TransportSize } from "./proof-controls";
import { ProofPicture } from "./proof-picture";
import { verticesText } from "./proof-words";
import { useSlides } from "./use-slides";

const CASE_BUTTONS_REM = 11.8;
const START = "Each vertex starts with the rows that its clauses allow.";

interface Props {
  formula: Formula;
  proof: DrawnProof;
  state: Slot<ProofState>;
  size?: TransportSize | undefined;
}

function openingOf(formula: Formula, { story, part }: DrawnProof): string {
  const opening = `${START} ${verticesText(formula, story)}`;
  return part === "case" ? `${opening} One case is drawn at a time.` : opening;
}

export function ProofPlayer({ formula, proof, state, size = "full" }: Props): JSX.Element {
  const { story } = proof;
  const slides = useSlides(story, asking.value ? START : openingOf(formula, proof), state);
  const picture = useStage({ title: formula.source.title, formula, steppable: slides });
  const { position, beat } = slides;
  const { pair } = state.value;
  const nextClosing = story.cases.find(({ to, emptied }) => emptied !== undefined && to > position)?.to;
  return (
    <div class="proof" data-proof={proof.kind ?? "propagation"} onClick={bringIntoView}>
      <div ref={picture} class="proof-stage">
        <ProofPicture
          {...{ formula, position, beat, pair }}
          drawn={proof}
          secret={asking.value}
          corner={CASE_BUTTONS_REM}
          onSeek={(step) => seek(slides, step)}
        />
        {proof.kind === "cases" && (
          <div class="case-buttons" data-control>
            <Control
              name="Next case"
              enabled={nextClosing !== undefined}
              onPress={() => seek(slides, nextClosing ?? position)}
            />
            <button aria-pressed={pair} onClick={() => (state.value = { ...state.peek(), pair: !pair })}>
              Side by side
            </button>
          </div>
        )}
      </div>
      <ProofControls of={slides} size={size} />
    </div>
  );
}
