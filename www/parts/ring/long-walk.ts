import type { Formula } from "../../engine/formula";
import { unpaged } from "../../engine/workers/pages";
import { createPool } from "../../engine/workers/pool";
import type { RingNode, Walked, WalkRequest } from "./ring";
import type { RingJobs } from "./ring.worker";

const inWorker = createPool<RingJobs>(
  () => new Worker(/* webpackChunkName: "ring" */ new URL("./ring.worker.ts", import.meta.url)),
);

/** Gives one object for all equal values. Millions of small objects would make garbage collection a long task. */
function sharing<Value>(): (value: Value) => Value {
  const known = new Map<string, Value>();
  return (value) => {
    const key = JSON.stringify(value);
    const first = known.get(key) ?? value;
    known.set(key, first);
    return first;
  };
}

/** What `walksOf` gives for one formula, without holding up the page. */
export async function longWalk(formula: Formula, request: WalkRequest, signal: AbortSignal): Promise<Walked> {
  const { nodes, stops, rest } = await inWorker((worker) => worker.pagedWalk(formula.packed, request), signal);
  const sameRows = sharing<string[]>();
  const sameSupports = sharing<RingNode["supports"]>();
  const lighter = (node: RingNode): RingNode => ({
    ...node,
    rows: sameRows(node.rows),
    supports: sameSupports(node.supports),
  });
  const ring = await unpaged(nodes, signal, lighter);
  return { ring, walk: { ...rest, stops: await unpaged(stops, signal, sameRows) } };
}
