// What a picture needs done without the solver: reading a text, and laying out a large graph.
import { expose } from "comlink";
import type * as layout from "../layout/layout";
import { loadStepper } from "../stepper";
import { read } from "./reading";

async function ready(): Promise<void> {
  await loadStepper();
}

/** Only a large graph needs this code. */
async function layOut(...graph: Parameters<typeof layout.layOut>): Promise<layout.Layout> {
  return (await import("../layout/layout")).layOut(...graph);
}

const jobs = { ready, read, layOut };
export type LayoutJobs = typeof jobs;

expose(jobs);
