import { transfer } from "comlink";
import { type InputError, Instance, type Mend, type ReadAs, type Summary } from "../../../pkg/nabla_sat";
import { lend, withPacked } from "./lend";

export interface Reading {
  packed: Uint8Array;
  summary: Summary;
  acyclic: boolean;
  /** What the reader made of the text. A bundled example has none. */
  review?: Review;
}

export interface Review {
  readAs: ReadAs;
  /** By notice. */
  mends: (Mend | undefined)[];
}

export type Fault = Pick<InputError, "line" | "column" | "reason" | "mend">;

const READ_AS_ROOM = 1500;

/** A fault is returned, since a thrown error would lose its position on the way out of the worker. */
export function read(content: string | Uint8Array): Reading | Fault {
  try {
    return lend(new Instance(content), (instance) => {
      const packed = instance.pack();
      const summary = instance.summary();
      const review = {
        readAs: instance.readAs(READ_AS_ROOM),
        mends: summary.notices.map((_, index) => instance.mend(index)),
      };
      return transfer({ packed, summary, acyclic: instance.isAcyclic(), review }, [packed.buffer]);
    });
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    const { line, column, reason, mend } = error as InputError;
    return { line, column, reason, ...(mend && { mend }) };
  }
}

export function toDimacs(packed: Uint8Array): string {
  return withPacked(packed, (instance) => instance.toDimacs());
}

export function toDot(packed: Uint8Array, names: Map<number, string>): string {
  return withPacked(packed, (instance) => instance.toDot((variable) => names.get(variable) ?? ""));
}
