import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { HandState } from "../../state/screen/proof";
import { Menu } from "../../ui/menu";
import { vertexName } from "../../words/names";

interface Props {
  formula: Formula;
  /** Latest first. */
  proofs: HandState[];
  onOpen: (proof: HandState) => void;
}

/** Enough to tell one proof from another. */
const NAMED_MOVES = 3;

function opening(formula: Formula, { moves }: HandState): string {
  const named = moves.slice(0, NAMED_MOVES).map((move) => {
    if (move.kind === "propagate") return "∇";
    if (move.kind === "split") return `split on ${formula.name(move.variable)}`;
    return `merge ${vertexName(move.first)} and ${vertexName(move.second)}`;
  });
  return moves.length > NAMED_MOVES ? `${named.join(", ")}, and ${moves.length - NAMED_MOVES} more` : named.join(", ");
}

/** Leads back to the proofs of this formula or row that the reader has begun. */
export function EarlierProofs({ formula, proofs, onOpen }: Props): JSX.Element | null {
  const [latest] = proofs;
  if (!latest) return null;
  if (proofs.length === 1) return <button onClick={() => onOpen(latest)}>Back to my proof</button>;
  return (
    <Menu name="My proofs">
      {proofs.map((proof, index) => (
        <button key={index} class="quiet" onClick={() => onOpen(proof)}>
          {opening(formula, proof)}
          {index === 0 && " (the latest)"}
        </button>
      ))}
    </Menu>
  );
}
