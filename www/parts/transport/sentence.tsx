import type { JSX } from "preact";
import { motion } from "../../state/stepping/playback";
import { speed, SPEEDS } from "../../state/stepping/speed";
import type { Steppable } from "../../state/stepping/steppable";
import { Terms } from "../terms/terms";

/** What the current step did and why. Screen readers hear it unless steps go by too fast. */
export function Sentence({ of }: { of: Pick<Steppable, "sentence" | "ending" | "prompt"> }): JSX.Element {
  const { sentence, ending, prompt } = of;
  const slowEnough = motion.value === "playing" && SPEEDS[speed.value].beat >= SPEEDS.Normal.beat;
  return (
    <p class="sentence" role="status" aria-live={motion.value === "still" || slowEnough ? "polite" : "off"}>
      <span>
        <Terms text={sentence} />
        {prompt && (
          <span data-control>
            <Terms text={` ${prompt}`} />
          </span>
        )}
        {ending && (
          <b>
            {" "}
            <Terms text={ending} />
          </b>
        )}
      </span>
    </p>
  );
}
