// The reasons that can be given for a row, or for a whole wrong yes, and which of them is shown.
import type { Formula } from "../../engine/formula";
import type { Task } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import type { Loop, Root } from "../../engine/workers/proofs";
import type { ReasonState } from "../../state/screen/hole";
import { useTask } from "../../ui/task-status";
import { type DrawnFindings, type DrawnProof, findProofs } from "../proof/finding";

export type Reasons = DrawnFindings & { loop: Loop | undefined };

/** A reason that the reader can pick. */
export type Offer = { by: NonNullable<ReasonState["by"]> } & (
  { by: "loop"; loop: Loop } | { by: "cases" | "merges"; proof: DrawnProof } | { by: "hand" }
);

export function useReasons(formula: Formula, root: Root | undefined): Task<Reasons> {
  return useTask(
    async (signal, report) => {
      const findLoop = (inModel: boolean): Promise<Loop | undefined> =>
        inSolver((solver) => solver.loop(formula.packed, root, inModel), signal);
      // On a large formula a loop is found long before any proof, so it is shown first.
      const earlyLoop = formula.tier === "tiles" && !root ? await findLoop(false) : undefined;
      if (earlyLoop) report(0, { loop: earlyLoop, inModel: false, proofs: [], shortfall: undefined });
      const found = await findProofs(formula, root, signal, report);
      return { ...found, loop: earlyLoop ?? (await findLoop(found.inModel)) };
    },
    [formula, root?.vertex, root?.row],
  );
}

/** The simplest first. A proof with no split and no merge counts as a proof by cases. */
export function offersOf(formula: Formula, { loop, proofs, inModel }: Reasons): Offer[] {
  const offers: Offer[] = [];
  if (loop) offers.push({ by: "loop", loop });
  for (const proof of proofs) offers.push({ by: proof.kind ?? "cases", proof });
  if (!inModel && formula.tier === "svg") offers.push({ by: "hand" });
  return offers;
}

/** A proof by hand is shown only when it is asked for. A link that names a proof's step means that proof, not a loop. */
export function shownOffer(offers: Offer[], { by, proof }: ReasonState): Offer | undefined {
  const asked = offers.find((offer) => offer.by === by);
  const stepped = proof.step > 0 ? offers.find((offer) => "proof" in offer) : undefined;
  return asked ?? stepped ?? offers.find((offer) => offer.by !== "hand");
}

/** The start of the next reason that can be watched, or the end of the one before. */
export function stateBeside(offers: Offer[], state: ReasonState, by: 1 | -1): ReasonState | undefined {
  const shown = shownOffer(offers, state);
  const next = shown && offers[offers.indexOf(shown) + by];
  if (!next || next.by === "hand") return undefined;
  const step = by > 0 ? 0 : Infinity;
  if (next.by === "loop") return { ...state, by: next.by, walk: { ...state.walk, step } };
  return { ...state, by: next.by, proof: { step, pair: false } };
}
