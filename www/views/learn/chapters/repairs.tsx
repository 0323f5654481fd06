import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EXAMPLES } from "../../../engine/examples";
import { usePlayer } from "../../../state/stepping/use-player";
import { Picker } from "../../../ui/picker";
import { counted } from "../../../words/english";
import { METHOD_NAMES } from "../../../words/methods";
import { Feedback, type TaskProps } from "../feedback";
import { LiveRun, useExample } from "../live";

const FORMULAS = { "twisted-ring": EXAMPLES["twisted-ring"].title, parity: EXAMPLES.parity.title };
const METHODS = { rooted: METHOD_NAMES.rooted, search: METHOD_NAMES.search };

export function Repairs({ onDone }: TaskProps): JSX.Element {
  const [name, setName] = useState<keyof typeof FORMULAS>("twisted-ring");
  const [method, setMethod] = useState<keyof typeof METHODS>("rooted");
  const player = usePlayer(useExample(name), { method, schedule: "worklist" });
  const [results, setResults] = useState<Record<string, string>>({});
  const { status } = player.frame.value;
  useEffect(() => {
    if (status === "running") return;
    const outcome = `${status === "refuted" ? "refuted" : "not refuted"}, after ${counted(player.run.applications, "application")}`;
    setResults((before) => ({ ...before, [`${METHODS[method]} on ${FORMULAS[name]}`]: outcome }));
  }, [player, status]);

  const right = status === "refuted" && name === "parity";
  const says = (
    <>
      {right &&
        "Only search settles parity: one root forces too little, so it takes a second choice on top of the first."}
      {Object.entries(results).map(([run, outcome]) => (
        <p key={run} class="note">
          {run}: {outcome}.
        </p>
      ))}
    </>
  );
  return (
    <div class="live">
      <div class="row">
        <Picker label="Method" value={method} options={METHODS} onPick={setMethod} />
        <Picker label="Formula" value={name} options={FORMULAS} onPick={setName} />
      </div>
      <LiveRun player={player} />
      <Feedback praise="Done" mark={right ? { right, says } : { says }} onDone={onDone} />
    </div>
  );
}
