import type { ComponentChildren, JSX } from "preact";
import type { Method } from "../../engine/stepper";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import type { Player } from "../../state/stepping/player";
import { Model } from "../../parts/notation/model";
import { METHOD_NAMES, ROOTED_CREDIT } from "../../words/methods";

function news(player: Player): ComponentChildren {
  const method = player.method.value;
  switch (player.frame.value.status) {
    case "solved":
      return (
        <>
          <b>{METHOD_NAMES[method]} found a model,</b> checked against every clause:{" "}
          <Model namer={player.formula} model={player.run.model()} />
        </>
      );
    case "dead-end":
      return (
        <>
          <b class="alarm">Part B is at a dead end.</b> It never goes back, so this proves nothing.{" "}
          <WhyEmpty player={player} />
        </>
      );
    case "refuted":
      return (
        <>
          <b>{METHOD_NAMES[method]} refutes the formula.</b> That is a proof. <WhyEmpty player={player} />
        </>
      );
    case "full":
      return "The history is full, at a million changes, so this run stops here. The command line keeps none, and can go on.";
    case "affirmed":
      return method === "rooted" && "Rooted finds nothing more to remove, which proves nothing either.";
    default:
      return undefined;
  }
}

/** What follows Part A's yes: the methods on offer, or how the chosen one fared. */
export function Continuation({ player }: { player: Player }): JSX.Element {
  const method = player.method.value;
  const { status } = player.frame.value;
  const offered: Method[] =
    method === "part-a" ? ["part-b", "search", "rooted"] : status === "dead-end" ? ["search"] : [];
  const told = news(player);
  return (
    <>
      {told && (
        <p class="note" data-status={status}>
          {told}
        </p>
      )}
      {offered.length > 0 && (
        <div class="row note">
          {method === "part-a" ? "Go on with" : "Try again with"}
          {offered.map((next) => (
            <button
              key={next}
              class="small"
              title={next === "rooted" ? ROOTED_CREDIT : undefined}
              onClick={() => player.setMethod(next)}
            >
              {METHOD_NAMES[next]}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
