import type { JSX } from "preact";
import type { Method } from "../../engine/stepper";
import { nextChange } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { GRAPH_METHODS, makesChoices, METHODS } from "../../words/methods";

export const AFTER_PART_A = GRAPH_METHODS.filter(makesChoices);

interface Props {
  lead: string;
  methods: Method[];
  onPick: (method: Method) => void;
}

export function MethodOffer({ lead, methods, onPick }: Props): JSX.Element {
  return (
    <div class="row note" data-control>
      {lead}
      {methods.map((method) => (
        <button key={method} class="small" title={METHODS[method].credit} onClick={() => onPick(method)}>
          {METHODS[method].name}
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
  return <MethodOffer lead="Skip to" methods={makesChoices(method) ? [method] : AFTER_PART_A} onPick={skipTo} />;
}
