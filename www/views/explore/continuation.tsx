import type { ComponentChildren, JSX } from "preact";
import type { Method } from "../../engine/stepper";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { asking } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { Model } from "../../parts/notation/model";
import { makesChoices, METHODS } from "../../words/methods";
import { ONE_ROW_EACH } from "../../words/safety";
import { AFTER_PART_A, MethodOffer } from "./method-offer";
import { ModelOffer } from "./model-offer";

function yesAfterTrials(player: Player, name: string): ComponentChildren {
  const { formula, frame } = player;
  const done = `${name} finds nothing more to remove`;
  // Where it had no root to try, or the formula is acyclic, Part A's verdict has said what there is to say.
  if (!player.hasChosen.value || formula.reading.acyclic) return `${done}.`;
  if (!formula.instance.isModel(frame.peek().rows)) return `${done}, which in general proves nothing either.`;
  return (
    <>
      <b>
        {name} {formula.summary.conclusion ? "ends on a model" : "says yes, and here that is a proof"}.
      </b>{" "}
      {ONE_ROW_EACH}
    </>
  );
}

function resultOf(player: Player): ComponentChildren {
  const { name, choices } = METHODS[player.method.value];
  switch (player.status.value) {
    case "solved":
      return (
        <>
          <b>{name} found a model,</b> checked against every clause:{" "}
          <Model namer={player.formula} model={player.run.model()} />
        </>
      );
    case "dead-end":
      return (
        <>
          <b class="alarm">{name} is at a dead end.</b> It never undoes a choice, so this proves nothing.{" "}
          <WhyEmpty player={player} />
        </>
      );
    case "refuted":
      return (
        <>
          <b>{name} refutes the formula.</b> That is a proof. <WhyEmpty player={player} />
        </>
      );
    case "full":
      return "This run stops here, because its history is limited to a million changes. The command line has no such limit.";
    case "affirmed":
      return choices === "trials" && yesAfterTrials(player, name);
    default:
      return undefined;
  }
}

/** What follows Part A's yes: the methods on offer, or how the chosen one fared. */
export function Continuation({ player }: { player: Player }): JSX.Element {
  const status = player.status.value;
  const method = player.method.value;
  const { fallback } = METHODS[method];
  const result = resultOf(player);
  const goOn = (next: Method): void => player.setMethod(next);
  return (
    <>
      {status !== "solved" && !asking.value && <ModelOffer formula={player.formula} />}
      {result && (
        <p class="note" data-status={status}>
          {result}
        </p>
      )}
      {!makesChoices(method) && <MethodOffer lead="Continue with" methods={AFTER_PART_A} onPick={goOn} />}
      {status === "dead-end" && fallback && <MethodOffer lead="Try again with" methods={[fallback]} onPick={goOn} />}
    </>
  );
}
