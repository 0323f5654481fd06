import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { ProofKind, Root } from "../../engine/workers/proofs";
import type { ProofState } from "../../state/screen/proof";
import type { Slot } from "../../state/slot";
import { TaskStatus, useTask } from "../../ui/task-status";
import { type DrawnFindings, findProofs } from "./finding";
import { ProofPlayer, type TransportSize } from "./proof-player";
import { shortfall } from "./proof-words";

interface Props {
  formula: Formula;
  root?: Root;
  /** The kind to show if it is found. Otherwise it is the simpler. */
  by?: ProofKind;
  state: Slot<ProofState>;
  size?: TransportSize;
}

/** Finds the proof that a formula has no model, or none with a row, and plays it. */
export function ProofOf({ formula, root, by, state, size }: Props): JSX.Element {
  const task = useTask<DrawnFindings>(
    (signal, report) => findProofs(formula, root, signal, report),
    [formula, root?.vertex, root?.row],
  );
  const found = task.value;
  if (!found) return <TaskStatus task={task} doing="Looking for a proof" />;
  const proof = found.proofs.find(({ kind }) => kind === by) ?? found.proofs[0];
  if (proof) return <ProofPlayer {...{ formula, proof, state, size }} />;
  return <p>{found.inModel ? "There is a model, so there is nothing to prove." : shortfall(found)}</p>;
}
