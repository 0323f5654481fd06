import type { JSX } from "preact";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { ScreenLink } from "../../parts/links/screen-link";
import { REASON } from "../../state/screen/hole";
import { asking } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { Continuation } from "./continuation";

function Unrefuted({ player: { formula } }: { player: Player }): JSX.Element {
  const truth = asking.value ? undefined : formula.truth.value?.answer;
  if (truth === "SAT")
    return (
      <p class="note">Part A finds no contradiction, and there is none: the premises and the negation have a model.</p>
    );
  if (truth !== "UNSAT") return <p class="note">Part A finds no contradiction, but it may miss one.</p>;
  return (
    <p class="note">
      <b class="alarm">Part A misses the contradiction.</b>{" "}
      <ScreenLink to={{ view: "hole", hole: { page: "formula", reason: REASON.initial } }}>See the proof</ScreenLink>
    </p>
  );
}

/** What Part A's verdict means for a question. */
export function QuestionMeaning({ player }: { player: Player }): JSX.Element {
  switch (player.verdict.value) {
    case "running":
      return <p class="note">Its negation is supposed. If a vertex becomes empty, it follows.</p>;
    case "refuted":
      return (
        <p class="note">
          With its negation there is no model. <WhyEmpty player={player} />
        </p>
      );
    case "affirmed":
      return (
        <>
          <Unrefuted player={player} />
          <Continuation player={player} />
        </>
      );
  }
}
