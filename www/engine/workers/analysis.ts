import type { Answer, Explanation, Method, Verdict } from "../../../pkg/nabla_sat";
import { using, withPacked } from "./using";
import type { Root } from "./proofs";

export * from "./proofs";
export type { Explanation, Root };

const PROGRESS_EVERY_MS = 100;

export interface Outcome {
  answer: Answer;
  verdict: Verdict;
  timedOut: boolean;
  applications: number;
  model: Int32Array | undefined;
  /** The admissible rows of each vertex where the method ended. */
  rows: Uint8Array;
  /** Whether the method ended with one row at each vertex, and those rows are a model. */
  endsInModel: boolean;
}

export function solve(packed: Uint8Array, method: Method | "exact", milliseconds?: number): Outcome {
  return withPacked(packed, (instance) =>
    using(instance.solve(method, milliseconds), (report) => {
      const { answer, verdict, timedOut, applications } = report;
      const rows = report.lastRows();
      const endsInModel = instance.isModel(rows);
      return { answer, verdict, timedOut, applications, model: report.model(), rows, endsInModel };
    }),
  );
}

export function premisesHold(packed: Uint8Array): boolean {
  return withPacked(packed, (instance) => instance.premisesHold() === true);
}

/** A model with the variable true, and one with it false. */
export function modelsBothWays(packed: Uint8Array, variable: number): (Int32Array | undefined)[] {
  return withPacked(packed, (instance) => [true, false].map((value) => instance.modelWith(variable, value)));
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
