// Unfolds and walks a ring of a formula that is too large for the main thread.
import { expose } from "comlink";
import { loadStepper, Receiver } from "../../engine/stepper";
import { paged, type Pages } from "../../engine/workers/pages";
import { type RingWalk, type RingNode, type Walked, type WalkRequest, walksOf } from "./ring";

interface PagedWalk {
  nodes: Pages<RingNode>;
  stops: Pages<string[]>;
  rest: Omit<RingWalk, "stops">;
}

async function ready(): Promise<void> {
  await loadStepper();
}

function pagedWalk(packed: Uint8Array, request: WalkRequest): PagedWalk {
  const receiver = new Receiver(packed.length);
  receiver.receive(packed);
  const instance = receiver.finish();
  const [{ ring, walk }] = walksOf([{ instance }], request) as [Walked];
  instance.free();
  const { stops, ...rest } = walk;
  return { nodes: paged(ring), stops: paged(stops), rest };
}

const jobs = { ready, pagedWalk };
export type RingJobs = typeof jobs;

expose(jobs);
