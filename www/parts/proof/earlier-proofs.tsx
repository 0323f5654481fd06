import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Root } from "../../engine/workers/proofs";
import type { HandState } from "../../state/screen/proof";
import { Menu } from "../../ui/menu";
import { counted } from "../../words/english";
import { keptProofs } from "./kept-proofs";

interface Props {
  formula: Formula;
  root: Root | undefined;
  onOpen: (proof: HandState) => void;
}

function sizeOf({ moves }: HandState): string {
  const count = (kind: string): number => moves.filter((move) => move.kind === kind).length;
  return `${counted(count("split"), "split")}, ${counted(count("merge"), "merge")}`;
}

/** Leads back to the proofs of this formula or row that the reader has begun. */
export function EarlierProofs({ formula, root, onOpen }: Props): JSX.Element | null {
  const proofs = keptProofs(formula, root);
  const [latest] = proofs;
  if (!latest) return null;
  if (proofs.length === 1) return <button onClick={() => onOpen(latest)}>Back to my proof</button>;
  return (
    <Menu name="Back to my proofs">
      {proofs.map((proof, index) => (
        <button key={index} class="quiet" onClick={() => onOpen(proof)}>
          {sizeOf(proof)}
          {index === 0 && " (the latest)"}
        </button>
      ))}
    </Menu>
  );
}
