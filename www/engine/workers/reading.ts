import { type Encoding, type InputError, Instance } from "../../../pkg/nabla_sat";
import { variableName } from "./variable-name";
import { type TextFile, textFile } from "./text-file";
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

export function toDimacs(packed: Uint8Array): TextFile {
  return withPacked(packed, (instance) => textFile(instance.toDimacs()));
}

export function toDot(packed: Uint8Array, example: string | undefined): TextFile {
  return withPacked(packed, (instance) =>
    textFile(instance.toDot((variable) => variableName(instance, variable, example))),
  );
}
