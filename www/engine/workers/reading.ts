// From a text to what the page keeps of it.
import { transfer } from "comlink";
import type { InputError, Instance, Mend, Notice, ReadAs, Skipped, Summary } from "../stepper";

export interface Reading {
  packed: Uint8Array;
  /** Of a large formula: what a run looks up before its first step, which would hold up the main thread. */
  tables: Uint8Array | undefined;
  summary: Summary;
  acyclic: boolean;
  readAs: ReadAs;
  /** By notice. */
  mends: (Mend | undefined)[];
  /** By notice: for a doubt, the comment line that keeps the text as read. */
  keepingLines: (string | undefined)[];
  skipped: Skipped[];
}

export interface Doubt extends Notice {
  mend: Mend | undefined;
  keepingLine: string;
}

export function doubtsOf({ summary, mends, keepingLines }: Reading): Doubt[] {
  return summary.notices.flatMap((notice, index) => {
    const keepingLine = keepingLines[index];
    return keepingLine === undefined ? [] : [{ ...notice, mend: mends[index], keepingLine }];
  });
}

export type Fault = Pick<InputError, "line" | "column" | "reason" | "mend" | "sudoku">;

/** About how many characters of the formula "Read as" can show. */
const READ_AS_LENGTH = 1500;
/** Below this size, a run makes its own tables within a frame. */
const TABLES_FROM_BYTES = 2_000_000;

/** An instance of either wasm module. */
type Read = Pick<
  Instance,
  "pack" | "packTables" | "summary" | "isAcyclic" | "readAs" | "mend" | "keepingLine" | "skipped" | "free"
>;

export function readingOf(instance: Read): Reading {
  const packed = instance.pack();
  const summary = instance.summary();
  return {
    packed,
    tables: packed.length >= TABLES_FROM_BYTES ? instance.packTables() : undefined,
    summary,
    acyclic: instance.isAcyclic(),
    readAs: instance.readAs(READ_AS_LENGTH),
    mends: summary.notices.map((_, index) => instance.mend(index)),
    keepingLines: summary.notices.map((_, index) => instance.keepingLine(index)),
    skipped: instance.skipped(),
  };
}

/** A fault is returned, since a thrown error would lose its position on the way out of the worker. */
export function readWith(read: () => Read): Reading | Fault {
  let instance: Read | undefined;
  try {
    instance = read();
    const reading = readingOf(instance);
    return transfer(reading, [reading.packed.buffer, ...(reading.tables ? [reading.tables.buffer] : [])]);
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    const { line, column, reason, mend, sudoku } = error as InputError;
    return { line, column, reason, ...(mend && { mend }), ...(sudoku && { sudoku }) };
  } finally {
    instance?.free();
  }
}
