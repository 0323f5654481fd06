// The counterexample and its satisfiable twin, with two variables a rule and with the paper's three.
import { bareRing } from "./bare-ring";
import { example } from "./bundled";
import type { Formula } from "./formula";
import { inSolver } from "./workers/pools";
import type { Loop } from "./workers/proofs";

export const TWIN_LINKS = 3;

export interface TwinPair {
  twisted: Formula;
  straight: Formula;
  /** The loop that refutes the twisted ring. The straight one has the same cycle. */
  loop: Loop;
}

export interface TwinRings {
  bare: TwinPair;
  padded: TwinPair;
}

async function paired(twisted: Formula, straight: Formula, signal: AbortSignal): Promise<TwinPair> {
  const loop = await inSolver((solver) => solver.loop(twisted.packed, undefined, false), signal);
  if (!loop) throw new Error("No loop was found.");
  return { twisted, straight, loop };
}

export async function twinRings(signal: AbortSignal): Promise<TwinRings> {
  const padded = paired(example("twisted-ring"), example("straight-ring"), signal);
  const bare = async (): Promise<TwinPair> => {
    const twisted = await bareRing(TWIN_LINKS, true, signal);
    const straight = await bareRing(TWIN_LINKS, false, signal);
    // The worker that has found one loop is then free for the other.
    await padded;
    return paired(twisted, straight, signal);
  };
  const [barePair, paddedPair] = await Promise.all([bare(), padded]);
  return { bare: barePair, padded: paddedPair };
}

/** A row of either form as that of the other. A padded rule's third variable is its last, and is always true. */
export function rowInForm(row: string, padded: boolean): string {
  return row.slice(0, 2) + (padded ? "T" : "");
}
