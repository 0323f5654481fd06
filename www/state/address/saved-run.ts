// The saved-run file, format 1: a link's fields as JSON, for a formula of any size.
import type { Source } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import type { Opened } from "../opened";
import { ENCODING } from "../screen/formula";
import { RUN } from "../screen/run";
import { type Change, changed, type Screen } from "../screen/screen";
import { decode } from "./encoding";
import { readScreen, spellScreen } from "./link";

const KIND = "nabla-run";
const FORMAT = 1;
/** Enough of a file to find its first field. */
const SNIFFED_BYTES = 200;

/** Compressing a large formula takes seconds. */
function encode(content: Source["content"]): Promise<string> {
  return inSolver((solver) => solver.encode(content));
}

/** The second run, with its formula spelled out if that is only held, since a held one would not outlive its tab. */
async function lastingBeside({ explore }: Screen, { beside }: Opened): Promise<Screen["explore"]["beside"]> {
  const address = explore.beside?.formula;
  if (!explore.beside || !beside || !address || !("held" in address)) return explore.beside;
  const { title, encoding, content } = beside.formula.source;
  return { ...explore.beside, formula: { title, encoding, encoded: await encode(content) } };
}

export async function savedRun(shown: Screen, loaded: Opened): Promise<string> {
  const { player } = loaded;
  const { title, content, encoding, puzzle } = player.formula.source;
  const { moves, step } = player.state;
  const { spelledMoves = "" } = Object.fromEntries(RUN.fields.moves.spell(moves, "spelledMoves"));
  const run = { ...player.options, step, moves: spelledMoves };
  const toSave = changed(shown, {
    formula: puzzle && { puzzle: puzzle.spelled },
    mode: undefined,
    explore: { beside: await lastingBeside(shown, loaded) },
  });
  const header = { kind: KIND, format: FORMAT, title, encoding, ...run };
  // The run's fields come first in the file, and keep their numbers where a link would have text.
  const saved = { ...header, ...Object.fromEntries(spellScreen(toSave)), ...run, formula: await encode(content) };
  return `${JSON.stringify(saved, null, 2)}\n`;
}

export function isSavedRun(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES));
  return /^\s*\{\s*"(kind|format|formula|title)"/.test(start);
}

function fieldsOf(bytes: Uint8Array): Record<string, unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as Record<string, unknown>;
  } catch {
    throw new Error("It looks like a saved run, but is cut short or altered.");
  }
}

export async function parseSavedRun(
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<{ source: Source; where: Change }> {
  const saved = fieldsOf(bytes);
  if (saved["kind"] !== KIND) throw new Error("It is JSON, but not a saved run.");
  if (saved["format"] !== FORMAT) throw new Error("It was saved by another version of Nabla.");
  const field = (name: string): string | undefined => {
    const value = saved[name];
    return typeof value === "string" || value === undefined ? value : JSON.stringify(value);
  };
  // The formula and its title come from the file's own fields, and the mode stays as the reader has it.
  const where = readScreen((name) =>
    ["title", "example", "f", "held", "mode"].includes(name) ? undefined : field(name),
  );
  if (!where.formula) delete where.formula;
  delete where.mode;
  const source = {
    title: field("title") ?? "Saved run",
    content: await decode(field("formula") ?? "", signal),
    encoding: ENCODING.read(field, "encoding"),
  };
  return { source, where };
}
