import { type Encoding, type InputError, Instance } from "../../../pkg/nabla_sat";
import { withPacked } from "./using";
import { type Reading, sumUp } from "./summing-up";

export type { Reading, Review } from "./summing-up";

export type Fault = Pick<InputError, "line" | "column" | "reason" | "mend" | "sudoku">;

/** A fault is returned, since a thrown error would lose its position on the way out of the worker. */
export function read(content: string | Uint8Array, encoding?: Encoding): Reading | Fault {
  try {
    return sumUp(new Instance(content, { encoding }));
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    const { line, column, reason, mend, sudoku } = error as InputError;
    return { line, column, reason, ...(mend && { mend }), ...(sudoku && { sudoku }) };
  }
}

export function toDimacs(packed: Uint8Array): string {
  return withPacked(packed, (instance) => instance.toDimacs());
}

export function toDot(packed: Uint8Array, names: Map<number, string>): string {
  return withPacked(packed, (instance) => instance.toDot((variable) => names.get(variable) ?? ""));
}
