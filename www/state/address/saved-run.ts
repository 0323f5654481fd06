// The saved-run file, format 1: a link's fields as JSON, for a formula of any size.
import type { Source } from "../../engine/formula";
import type { Player } from "../stepping/player";
import { runStateOf } from "./address";
import { decode, encode } from "./encoding";
import { parseRun, type RunState, spellMoves } from "./link";

const KIND = "nabla-run";
const FORMAT = 1;

export async function savedRun(player: Player): Promise<string> {
  const { title, content } = player.formula.source;
  const { moves, ...run } = runStateOf(player);
  return `${JSON.stringify({ kind: KIND, format: FORMAT, title, ...run, moves: spellMoves(moves), formula: await encode(content) }, null, 2)}\n`;
}

export function isSavedRun(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 200));
  return /^\s*\{\s*"(kind|format|formula|title)"/.test(start);
}

function fieldsOf(bytes: Uint8Array): Record<string, unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as Record<string, unknown>;
  } catch {
    throw new Error("It looks like a saved run, but is cut short or altered.");
  }
}

export function parseSavedRun(bytes: Uint8Array): { source: Source; run: RunState } {
  const saved = fieldsOf(bytes);
  if (saved["kind"] !== KIND) throw new Error("It is JSON, but not a saved run.");
  if (saved["format"] !== FORMAT) throw new Error("It was saved by another version of Nabla.");
  const field = (name: string): string | undefined => {
    const value = saved[name];
    return typeof value === "string" || value === undefined ? value : JSON.stringify(value);
  };
  return {
    source: { title: field("title") ?? "Saved run", content: decode(field("formula") ?? "") },
    run: parseRun(field),
  };
}
