// A formula as a file for other programs.
import { type TextFile, textFile } from "./text-file";
import { withPacked } from "./using";

export function toDimacs(packed: Uint8Array): TextFile {
  return withPacked(packed, (instance) => textFile(instance.toDimacs()));
}

/** `letter` names the variables that have only a number. */
export function toDot(packed: Uint8Array, letter: string): TextFile {
  return withPacked(packed, (instance) => textFile(instance.toDot((variable) => instance.shownName(variable, letter))));
}
