// A sheet or a hand-in as a file, format 1: a line that says which it is, and then its link.
import type { Change } from "../screen/screen";
import { parseLink } from "./link";

const FIRST_LINE_BYTES = 40;

export function isHomeworkFile(bytes: Uint8Array): boolean {
  return /^Nabla (sheet|hand-in), format \d/.test(new TextDecoder().decode(bytes.subarray(0, FIRST_LINE_BYTES)));
}

/** Throws an error that says what is wrong. */
export function parseHomeworkFile(bytes: Uint8Array): Change {
  const [hash] = /#v=\S+/.exec(new TextDecoder().decode(bytes)) ?? [];
  const { learn } = parseLink(hash ?? "");
  if (!learn?.sheet) throw new Error("Its link is cut short or altered.");
  return { view: "learn", learn };
}
