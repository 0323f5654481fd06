// The full wasm module: reading, solving and generating. The main thread holds only the stepper.
import { expose } from "comlink";
import init, { formulaText, hunt } from "../../../pkg/nabla_sat";
import * as analysis from "./analysis";
import { encode } from "./encoding";
import * as exercises from "./exercises";
import * as reading from "./reading";
import * as samples from "./samples";
import * as widths from "./widths";

async function ready(): Promise<void> {
  await init();
}

const jobs = { ready, encode, formulaText, hunt, ...reading, ...analysis, ...exercises, ...samples, ...widths };
export type SolverJobs = typeof jobs;

expose(jobs);
