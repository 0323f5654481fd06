import type { Formula } from "../../engine/formula";
import { unpaged } from "../../engine/workers/pages";
import { createPool } from "../../engine/workers/pool";
import type { Walked, WalkRequest } from "./ring";
import type { RingJobs } from "./ring.worker";

const inWorker = createPool<RingJobs>(
  () => new Worker(/* webpackChunkName: "ring" */ new URL("./ring.worker.ts", import.meta.url)),
);

/** What `walksOf` gives for one formula, without holding up the page. */
export async function longWalk(formula: Formula, request: WalkRequest, signal: AbortSignal): Promise<Walked> {
  const { stations, stops, rest } = await inWorker((worker) => worker.pagedWalk(formula.packed, request), signal);
  return { ring: await unpaged(stations, signal), walk: { ...rest, stops: await unpaged(stops, signal) } };
}
