import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { Terms } from "../../parts/terms/terms";
import { explore } from "../../state/screen/screen";
import { play } from "../../state/stepping/playback";
import type { Steppable } from "../../state/stepping/steppable";
import { PAPER_URL } from "../../words/paper";
import "./intro.css";

/** How to read the picture, for one who has never seen it. */
export const FIRST_SENTENCE =
  "Each circle is a vertex. Its number counts its rows: the ways to set its variables that its clauses allow. An edge joins vertices that share a variable.";

/** How to read the tables and the list of clauses. */
export const TABLE_KEY =
  "d₁ is the first vertex, and c₁ the first clause. Each clause strikes out the row that makes it false.";

/** The welcome on a first visit: the problem, the paper, and two ways to start. */
export function Intro({ run }: { run: Steppable }): JSX.Element {
  return (
    <section class="intro" data-print="hidden" aria-label="Welcome">
      <p>
        <Terms text="A clause is a rule on variables that are true (T) or false (F): α₁ ∨ ¬α₂ says “α₁ or not α₂”. A formula is satisfiable if all its clauses can hold at once. " />
        <a href={PAPER_URL} target="_blank" rel="noopener">
          Charles Sauerbier’s paper
        </a>{" "}
        <Terms text="offers a fast test, Part A. If always right, it would settle a famous open problem, P = NP. " />
        <b>But its “yes” can be wrong.</b>
      </p>
      <div class="row">
        <ScreenLink to={{ view: "learn" }} class="button primary">
          Start the lesson
        </ScreenLink>
        <button aria-disabled={!run.canGoOn} onClick={() => play(run, true)}>
          Try a step
        </button>
        <button class="quiet dismiss" aria-label="Hide the welcome" onClick={() => (explore.intro.value = false)}>
          ×
        </button>
      </div>
    </section>
  );
}
