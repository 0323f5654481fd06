import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { count } from "../../engine/rows";
import { yieldToBrowser } from "../../engine/slices";
import { useTask } from "../../ui/task-status";
import { counted } from "../../words/english";

/** Each vertex that has a phantom costs a call into wasm. */
const VERTICES_PER_SLICE = 10_000;

export async function countPhantoms(
  { instance }: Formula,
  phantoms: Uint8Array,
  signal?: AbortSignal,
): Promise<number> {
  let total = 0;
  for (const [vertex, rows] of phantoms.entries()) {
    if (vertex > 0 && vertex % VERTICES_PER_SLICE === 0) await yieldToBrowser(signal);
    if (rows !== 0) total += count(rows, instance.variablesOf(vertex).length);
  }
  return total;
}

/** For a formula that has a model. */
export function PhantomCount({ formula, phantoms }: { formula: Formula; phantoms: Uint8Array }): JSX.Element | null {
  const total = useTask((signal) => countPhantoms(formula, phantoms, signal), [phantoms]).value;
  if (total === undefined) return null;
  if (total === 0) return <>Every row that Part A keeps is in a model.</>;
  return <>But Part A keeps {counted(total, "phantom")} that no model has.</>;
}
