// The reasons that can be given for a row, or for a whole wrong yes, and which of them is shown.
import type { Formula } from "../../engine/formula";
import type { Task } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import type { Loop, Root } from "../../engine/workers/proofs";
import type { ReasonState } from "../../state/screen/hole";
import { useTask } from "../../ui/task-status";
import { type DrawnFindings, type DrawnProof, findProofs } from "../proof/finding";

export type Reasons = DrawnFindings & { loop: Loop | undefined };

export type Offer = { by: NonNullable<ReasonState["by"]> } & (
  { by: "loop"; loop: Loop } | { by: "cases" | "merges"; proof: DrawnProof } | { by: "hand" }
);

export function useReasons(formula: Formula, root: Root | undefined): Task<Reasons> {
  return useTask(
    async (signal, report) => {
      const findLoop = (inModel: boolean): Promise<Loop | undefined> =>
        inSolver((solver) => solver.loop(formula.packed, root, inModel), signal);
      // On a large formula a refuting loop takes a moment and the search for proofs far longer, so it is shown at once.
      const early = formula.tier === "tiles" && !root ? await findLoop(false) : undefined;
      if (early) report(0, { loop: early, inModel: false, proofs: [], shortfall: undefined });
      const found = await findProofs(formula, root, signal, report);
      return { ...found, loop: early ?? (await findLoop(found.inModel)) };
    },
    [formula, root?.vertex, root?.row],
  );
}

/** The simplest first. A proof that needs neither move counts as one of a single case. */
export function offersOf(formula: Formula, { loop, proofs, inModel }: Reasons): Offer[] {
  return [
    ...(loop ? [{ by: "loop" as const, loop }] : []),
    ...proofs.map((proof) => ({ by: proof.kind ?? ("cases" as const), proof })),
    ...(inModel || formula.tier !== "svg" ? [] : [{ by: "hand" as const }]),
  ];
}

/** A proof by hand is shown only when it is asked for. A link that names a proof's step means that proof, not a loop. */
export function chosen(offers: Offer[], { by, proof }: ReasonState): Offer | undefined {
  const asked = offers.find((offer) => offer.by === by);
  const stepped = proof.step > 0 ? offers.find((offer) => "proof" in offer) : undefined;
  return asked ?? stepped ?? offers.find((offer) => offer.by !== "hand");
}
