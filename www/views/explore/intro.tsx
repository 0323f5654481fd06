import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { Terms } from "../../parts/terms/terms";
import { explore } from "../../state/screen/screen";
import { step } from "../../state/stepping/playback";
import type { Steppable } from "../../state/stepping/steppable";
import { PAPER_URL } from "../../words/paper";
import "./intro.css";

/** The front door: what this is, whose it is and what was at stake, with three ways on. */
export function Intro({ run }: { run: Steppable }): JSX.Element {
  return (
    <section class="intro" aria-label="Welcome">
      <p>
        <a href={PAPER_URL} target="_blank" rel="noopener">
          Charles Sauerbier’s paper
        </a>{" "}
        <Terms text="offers a fast test, Part A, for SAT: groups of clauses strike out each other’s options, to see whether all can be true at once. " />
        <b>
          <Terms text="If it were always right it would prove P = NP, but it has a hole: its “yes” can be wrong." />
        </b>
      </p>
      <div class="row">
        <ScreenLink to={{ view: "learn" }} class="button primary">
          Start the lesson
        </ScreenLink>
        <button aria-disabled={!run.canGoOn} onClick={() => step(run)}>
          Try a step
        </button>
        <ScreenLink to={{ view: "hole", hole: { page: "ring" } }} class="button">
          See the hole
        </ScreenLink>
        <button class="quiet dismiss" aria-label="Hide the welcome" onClick={() => (explore.intro.value = false)}>
          ×
        </button>
      </div>
    </section>
  );
}
