// From a formula to its address, and back.
import { isExample } from "../../engine/examples";
import { Formula, type Source } from "../../engine/formula";
import { encode } from "../../engine/workers/encoding";
import type { FormulaAddress } from "../screen/formula";
import { newId } from "../storage/shelf";
import { decode } from "./encoding";

/** Browsers take far longer links, but mail, chat and course pages often do not. */
export const LONGEST_LINK = 8000;
/** A longer text is not even compressed, as it would hardly ever fit a link. */
const LONGEST_ENCODED_TEXT = 200_000;
const HELD_SOURCES = 4;

/** Formulas too large for the address, kept so that the browser's Back button can return to them. */
const held = new Map<string, Source>();

export async function addressOf({ source }: Formula): Promise<FormulaAddress> {
  if (source.example !== undefined && isExample(source.example)) return { example: source.example };
  if (source.puzzle) return { puzzle: source.puzzle.spelled };
  const encoded = source.content.length <= LONGEST_ENCODED_TEXT ? await encode(source.content) : undefined;
  if (encoded && encoded.length < LONGEST_LINK) return { title: source.title, encoding: source.encoding, encoded };
  const key = [...held].find(([, other]) => other === source)?.[0] ?? newId();
  held.set(key, source);
  for (const old of [...held.keys()].slice(0, -HELD_SOURCES)) held.delete(old);
  return { held: key };
}

export function bundledExamples(): Promise<typeof import("../../engine/bundled")> {
  return import(/* webpackChunkName: "examples" */ "../../engine/bundled");
}

export async function formulaAt(address: FormulaAddress, signal: AbortSignal): Promise<Formula> {
  if ("example" in address) return (await bundledExamples()).example(address.example);
  if ("puzzle" in address) {
    const { puzzleFormula } = await import(/* webpackChunkName: "puzzles" */ "../../engine/puzzles/encode");
    return puzzleFormula(address.puzzle, signal);
  }
  if ("encoded" in address) {
    const { title, encoding, encoded } = address;
    return Formula.read({ title, content: await decode(encoded, signal), encoding }, signal);
  }
  const source = held.get(address.held);
  if (!source) throw new Error("Its formula was too large to go in a link. Open the file again.");
  return Formula.read(source, signal);
}
