import { transfer } from "comlink";
import { type InputError, Instance, type Summary } from "../../../pkg/nabla_sat";
import { lend, withPacked } from "./lend";

export interface Reading {
  packed: Uint8Array;
  summary: Summary;
  acyclic: boolean;
}

export type Fault = Pick<InputError, "line" | "column" | "reason">;

/** A fault is returned, since a thrown error would lose its position on the way out of the worker. */
export function read(content: string | Uint8Array): Reading | Fault {
  try {
    return lend(new Instance(content), (instance) => {
      const packed = instance.pack();
      return transfer({ packed, summary: instance.summary(), acyclic: instance.isAcyclic() }, [packed.buffer]);
    });
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    const { line, column, reason } = error as InputError;
    return { line, column, reason };
  }
}

export function toDimacs(packed: Uint8Array): string {
  return withPacked(packed, (instance) => instance.toDimacs());
}

export function toDot(packed: Uint8Array, names: Map<number, string>): string {
  return withPacked(packed, (instance) => instance.toDot((variable) => names.get(variable) ?? ""));
}
