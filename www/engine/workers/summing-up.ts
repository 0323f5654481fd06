// What the page keeps of a formula that either wasm module has read.
import { transfer } from "comlink";
import type { Instance, Mend, ReadAs, Summary } from "../../../target/reader/nabla_sat";

export interface Reading {
  packed: Uint8Array;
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

/** Frees the instance. */
export function sumUp(
  instance: Pick<Instance, "pack" | "summary" | "readAs" | "mend" | "isAcyclic" | "free">,
): Reading {
  try {
    const packed = instance.pack();
    const summary = instance.summary();
    const review = {
      readAs: instance.readAs(READ_AS_LENGTH),
      mends: summary.notices.map((_, index) => instance.mend(index)),
    };
    return transfer({ packed, summary, acyclic: instance.isAcyclic(), review }, [packed.buffer]);
  } finally {
    instance.free();
  }
}
