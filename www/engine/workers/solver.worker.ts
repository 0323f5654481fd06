// The full wasm module: solving, proving, marking and generating.
import { expose } from "comlink";
import init, { formulaText, hunt } from "../../../pkg/nabla_sat";
import * as analysis from "./analysis";
import { encode } from "./encoding";
import * as exercises from "./exercises";
import * as samples from "./samples";
import * as widths from "./widths";
import * as writing from "./writing";

async function ready(): Promise<void> {
  await init();
}

const jobs = { ready, encode, formulaText, hunt, ...writing, ...analysis, ...exercises, ...samples, ...widths };
export type SolverJobs = typeof jobs;

expose(jobs);
