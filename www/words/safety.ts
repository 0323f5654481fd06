// Why a yes is a proof, and why Part A has nothing to do.
import type { Formula } from "../engine/formula";
import { counted, numeral } from "./english";

export const ONE_ROW_EACH = "Each vertex has one row left, and those rows agree, so they are a model.";

export const JOIN_TREE = "The needed edges have no cycle: they form a join tree.";

/** True of the steady state of any acyclic formula that Part A affirms. */
export const WHY_A_TREE_IS_SAFE =
  "Pick any row and follow its partners outwards. No path leads back to contradict an earlier choice, so the chosen rows form a model.";

export const WHY_IDLE = {
  "nothing-forbidden": "On every edge, both vertices allow all values of the shared variables.",
  "already-agreed": "On every edge, both vertices already allow the same values of the shared variables.",
};

/** What the redundant edges are, if there are any. */
export function redundancy({ summary, neededEdgeCount: needed }: Formula): string | undefined {
  if (needed === summary.edges) return undefined;
  const others = summary.edges - needed === 1 ? "the other one" : "the others";
  return `${numeral(needed)} of ${counted(summary.edges, "edge")} are needed: Part A gives the same answer without ${others}.`;
}
