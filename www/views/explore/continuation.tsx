import type { ComponentChildren, JSX } from "preact";
import type { Method } from "../../engine/stepper";
import { WhyEmpty } from "../../parts/inspector/why-empty";
import { asking } from "../../state/screen/screen";
import { nextChange } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { standingOf } from "../../state/stepping/standing";
import { Model } from "../../parts/notation/model";
import { METHOD_NAMES, ROOTED_CREDIT } from "../../words/methods";
import { ONE_ROW_EACH } from "../../words/safety";
import { ModelOffer } from "./model-offer";

const AFTER_PART_A: Method[] = ["part-b", "search", "rooted"];

function rootedYes(player: Player): ComponentChildren {
  const { formula, frame } = player;
  const done = "Rooted finds nothing more to remove";
  // Where it had no root to try, or the formula is acyclic, Part A's verdict has said what there is to say.
  if (!standingOf(player).takenOver || formula.reading.acyclic) return `${done}.`;
  if (!formula.instance.isModel(frame.peek().rows)) return `${done}, which in general proves nothing either.`;
  return (
    <>
      <b>Rooted says yes, and here that is a proof.</b> {ONE_ROW_EACH}
    </>
  );
}

function news(player: Player): ComponentChildren {
  const method = player.method.value;
  switch (standingOf(player).status) {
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
      return method === "rooted" && rootedYes(player);
    default:
      return undefined;
  }
}

function Offer({
  lead,
  methods,
  onPick,
}: {
  lead: string;
  methods: Method[];
  onPick: (method: Method) => void;
}): JSX.Element {
  return (
    <div class="row note" data-control>
      {lead}
      {methods.map((method) => (
        <button
          key={method}
          class="small"
          title={method === "rooted" ? ROOTED_CREDIT : undefined}
          onClick={() => onPick(method)}
        >
          {METHOD_NAMES[method]}
        </button>
      ))}
    </div>
  );
}

/** Past a Part A that removes nothing, to the first choice of what follows it. */
export function Shortcut({ player }: { player: Player }): JSX.Element {
  const method = player.method.value;
  const skipTo = (next: Method): void => {
    player.setMethod(next);
    nextChange(player);
  };
  return <Offer lead="Skip to" methods={method === "part-a" ? AFTER_PART_A : [method]} onPick={skipTo} />;
}

/** What follows Part A's yes: the methods on offer, or how the chosen one fared. */
export function Continuation({ player }: { player: Player }): JSX.Element {
  const { status } = standingOf(player);
  const told = news(player);
  const goOn = (next: Method): void => player.setMethod(next);
  return (
    <>
      {status !== "solved" && !asking.value && <ModelOffer formula={player.formula} />}
      {told && (
        <p class="note" data-status={status}>
          {told}
        </p>
      )}
      {player.method.value === "part-a" && <Offer lead="Go on with" methods={AFTER_PART_A} onPick={goOn} />}
      {status === "dead-end" && <Offer lead="Try again with" methods={["search"]} onPick={goOn} />}
    </>
  );
}
