import type { ComponentChildren, JSX } from "preact";
import "../../picture/picture.css";
import { beats } from "../../state/stepping/frame";
import { motion } from "../../state/stepping/playback";
import { speed, SPEEDS } from "../../state/stepping/speed";
import type { Steppable } from "../../state/stepping/steppable";
import { classes } from "../../ui/classes";
import { Terms } from "../terms/terms";
import "./sentence.css";

/** A conclusion of more characters does not fit one line in the type of a title. */
const LONG_CONCLUSION = 70;

interface Props {
  of: Pick<Steppable, "sentence"> & Partial<Steppable>;
  /** What follows a conclusion, such as the way to its reason. */
  children?: ComponentChildren;
}

/** What the current step did and why, or the conclusion. Screen readers hear it unless steps go by too fast. */
export function Sentence({ of, children }: Props): JSX.Element {
  const { sentence, reason = "", ending, prompt, position } = of;
  const slowEnough = motion.value === "playing" && SPEEDS[speed.value].beat >= SPEEDS.Normal.beat;
  const isLive = motion.value === "still" || slowEnough;
  const beat = reason ? (of.beat ?? 0) : 0;
  // A new element starts its animation again.
  const key = beat > 0 ? position : undefined;
  return (
    <p {...beats(beat, "sentence")} data-sentence role="status" aria-live={isLive ? "polite" : "off"}>
      {ending && beat > 0 && (
        <span key={`reason ${key}`} class="until-result" data-reason={reason} aria-hidden="true" />
      )}
      {ending ? (
        <span key={key} class="concluding with-result">
          <span class="last-step">{sentence}</span>{" "}
          <span class={classes("conclusion", ending.length > LONG_CONCLUSION && "long")}>
            <b>{ending}</b> {children}
          </span>
        </span>
      ) : (
        <span>
          {reason}
          <span key={key} class="with-result">
            <Terms text={sentence.slice(reason.length)} />
          </span>
          {prompt && (
            <span data-control>
              <Terms text={` ${prompt}`} />
            </span>
          )}
        </span>
      )}
    </p>
  );
}
