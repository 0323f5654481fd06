// What a picture needs done without the solver: reading a short text, and laying out a large graph.
import { expose } from "comlink";
import type * as layout from "../layout/layout";
import { type Encoding, Instance, loadStepper } from "../stepper";
import { type Fault, type Reading, readWith } from "./reading";

async function ready(): Promise<void> {
  await loadStepper();
}

/** Only a large graph needs this code. */
async function layOut(...graph: Parameters<typeof layout.layOut>): Promise<layout.Layout> {
  return (await import("../layout/layout")).layOut(...graph);
}

function read(content: string | Uint8Array, encoding?: Encoding): Reading | Fault {
  return readWith(() => Instance.plain(content, { encoding }));
}

const jobs = { ready, read, layOut };
export type LayoutJobs = typeof jobs;

expose(jobs);
