import type { Answer, Explanation, Method, Verdict } from "../../../pkg/nabla_sat";
import { lend, withPacked } from "./lend";

export type { Explanation };

const PROGRESS_EVERY_MS = 100;
const LOOK_FOR_A_LOOP_MS = 400;

export interface Outcome {
  answer: Answer;
  verdict: Verdict;
  timedOut: boolean;
  applications: number;
  model: Int32Array | undefined;
}

/** One row of one vertex. */
export interface Root {
  vertex: number;
  row: string;
}

export function solve(packed: Uint8Array, method: Method | "exact", milliseconds?: number): Outcome {
  return withPacked(packed, (instance) =>
    lend(instance.solve(method, milliseconds), (report) => {
      const { answer, verdict, timedOut, applications } = report;
      return { answer, verdict, timedOut, applications, model: report.model() };
    }),
  );
}

export function phantoms(packed: Uint8Array, progress: (done: number) => unknown): Uint8Array {
  let reported = performance.now();
  const report = (done: number): void => {
    if (performance.now() - reported < PROGRESS_EVERY_MS) return;
    reported = performance.now();
    progress(done);
  };
  const found = withPacked(packed, (instance) => instance.phantoms(undefined, report));
  if (!found) throw new Error("The search for phantoms stopped early.");
  return found;
}

export function explain(packed: Uint8Array, { vertex, row }: Root): Explanation {
  return withPacked(packed, (instance) => instance.explain(vertex, row));
}

/** A good row to show first: a phantom if there is one, and one on a loop if that turns up quickly. */
export function showcase(packed: Uint8Array, phantomRows: Uint8Array): Root | undefined {
  const deadline = performance.now() + LOOK_FOR_A_LOOP_MS;
  const hasPhantoms = phantomRows.some((rows) => rows !== 0);
  return withPacked(packed, (instance) => {
    let first: Root | undefined;
    for (const [vertex, rows] of phantomRows.entries()) {
      for (const row of hasPhantoms ? instance.rowLabels(vertex, rows) : instance.steadyRows(vertex)) {
        first ??= { vertex, row };
        if (performance.now() > deadline) return first;
        const explanation = instance.explain(vertex, row);
        if ("cycle" in explanation && explanation.cycle) return { vertex, row };
      }
    }
    return first;
  });
}
