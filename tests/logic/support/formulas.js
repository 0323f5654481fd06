// Seeded formulas of the kinds that people type, and the frames that the graph has on three screens.
import { randomLcg } from "d3-random";
import { Formula } from "../../../www/engine/formula.ts";
import "../../../lib/node.js";

/** `upTo` is the largest graph that must be faultless, and `spelledUpTo` the largest whose labels give the variables. */
export const SCREENS = {
  laptop: { size: { width: 700, height: 509, rem: 16 }, upTo: 24, spelledUpTo: 12, leastFont: 12 },
  projector: { size: { width: 666, height: 496, rem: 20.48 }, upTo: 12, spelledUpTo: 6, leastFont: 16 },
  phone: { size: { width: 390, height: 427, rem: 16 }, upTo: 12, spelledUpTo: 6, leastFont: 11 },
};

const NAMES = [
  "a b c d e f g h i j k m",
  "x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12",
  "rain wet cold snow warm wind storm frost cloud sun fog mud",
  "maths_mon maths_wed logic_mon logic_wed music_mon music_wed drama_mon drama_wed sport_mon sport_wed art_mon art_wed",
].map((names) => names.split(" "));
const STATEMENTS = ["A | B | C", "A | B | C", "A & B -> C", "A xor B xor C", "A <-> (B | C)", "A -> B", "A | B", "A"];

export function typed(text) {
  return Formula.builtIn({ title: "Typed", content: text, encoding: "direct" });
}

export function randomText(seed, statements) {
  const random = randomLcg(seed);
  const below = (count) => Math.floor(random() * count);
  const names = NAMES[below(NAMES.length)].slice(0, 4 + below(3) + Math.floor(statements / 4));
  const statement = () => {
    const unused = [...names];
    const literal = () => (random() < 0.4 ? "~" : "") + unused.splice(below(unused.length), 1)[0];
    return STATEMENTS[below(STATEMENTS.length)].replace(/[ABC]/g, literal);
  };
  return Array.from({ length: statements }, statement).join("\n");
}

/** `NABLA_SEED` draws other formulas. */
export function seeds(count) {
  const first = 1000 * Number(process.env.NABLA_SEED ?? 0);
  return Array.from({ length: count }, (_, index) => first + index + 1);
}
