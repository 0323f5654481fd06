// What the page keeps of a formula that either wasm module has read.
import { transfer } from "comlink";
import type { Instance, Mend, ReadAs, Summary } from "../../../target/reader/nabla_sat";

export interface Reading {
  packed: Uint8Array;
  /** Of a large formula: what a run looks up before its first step, which would hold up the main thread. */
  tables?: Uint8Array | undefined;
  summary: Summary;
  acyclic: boolean;
  /** What the reader made of the text. A bundled example has none. */
  review?: Review;
  /** Whether the small module read it, which gives no notices. */
  isQuick?: boolean;
}

export interface Review {
  readAs: ReadAs;
  /** By notice. */
  mends: (Mend | undefined)[];
}

/** About how many characters of the formula "Read as" can show. */
const READ_AS_LENGTH = 1500;

/** Below this size, a run makes its own tables within a frame. */
const TABLES_FROM_BYTES = 2_000_000;

/** Frees the instance. */
export function sumUp(
  instance: Pick<Instance, "pack" | "summary" | "readAs" | "mend" | "isAcyclic" | "free"> & {
    packTables?(): Uint8Array;
  },
): Reading {
  try {
    const packed = instance.pack();
    const tables = packed.length >= TABLES_FROM_BYTES ? instance.packTables?.() : undefined;
    const summary = instance.summary();
    const review = {
      readAs: instance.readAs(READ_AS_LENGTH),
      mends: summary.notices.map((_, index) => instance.mend(index)),
    };
    const buffers = tables ? [packed.buffer, tables.buffer] : [packed.buffer];
    return transfer({ packed, tables, summary, acyclic: instance.isAcyclic(), review }, buffers);
  } finally {
    instance.free();
  }
}
