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

/** Compressing a large formula takes seconds. */
function encode(content: Source["content"]): Promise<string> {
  return inSolver((solver) => solver.encode(content));
}

export async function savedRun(shown: Screen, { player, beside }: Opened): Promise<string> {
  const { title, content, encoding, puzzle } = player.formula.source;
  const { moves, step } = player.state;
  const run = { ...player.options, step, moves: RUN.fields.moves.spell(moves, "")[0]?.[1] ?? "" };
  // A held formula would not outlive its tab.
  const other = shown.explore.beside;
  const source = other?.formula && "held" in other.formula ? beside?.formula.source : undefined;
  const whole =
    other && source
      ? { ...other, formula: { title: source.title, encoding: source.encoding, encoded: await encode(source.content) } }
      : other;
  const rest = changed(shown, {
    formula: puzzle && { puzzle: puzzle.spelled },
    mode: undefined,
    explore: { beside: whole },
  });
  const fields = { kind: KIND, format: FORMAT, title, encoding, ...run };
  const saved = { ...fields, ...Object.fromEntries(spellScreen(rest)), ...run, formula: await encode(content) };
  return `${JSON.stringify(saved, null, 2)}\n`;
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
  // Its title belongs to its formula, and how it is shown is the reader's business.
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
