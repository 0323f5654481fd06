// The full wasm module: solving, proving, marking and generating.
import { expose } from "comlink";
import init, { type Encoding, formulaText, hunt, Instance } from "../../../pkg/nabla_sat";
import * as analysis from "./analysis";
import { encode } from "./encoding";
import * as exercises from "./exercises";
import { type Fault, type Reading, readWith } from "./reading";
import * as samples from "./samples";
import * as widths from "./widths";
import * as writing from "./writing";

async function ready(): Promise<void> {
  await init();
}

function read(content: string | Uint8Array, encoding?: Encoding): Reading | Fault {
  return readWith(() => new Instance(content, { encoding }));
}

const jobs = { ready, read, encode, formulaText, hunt, ...writing, ...analysis, ...exercises, ...samples, ...widths };
export type SolverJobs = typeof jobs;

expose(jobs);
