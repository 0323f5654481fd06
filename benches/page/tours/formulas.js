// Formulas at the limits of the page's views, as files.
import { parityFormula, randomFormula, ringFormula } from "../../../lib/node.js";
import { fileOf } from "../driving.js";

/** The most that the page reads, counted after long clauses are split. */
export const MOST_CLAUSES = 2_000_000;
/** Random 3SAT gives Part A and unit propagation nothing to do, unless some variables are set. */
const VARIABLES_PER_UNIT = 100;

/**
 * Random 3SAT with some unit clauses, and no header.
 * @param {number} clauses
 */
export function randomText(clauses, variables = Math.round(clauses / 4)) {
  const units = Array.from({ length: Math.ceil(variables / VARIABLES_PER_UNIT) }, (_, index) => `${index + 2} 0\n`);
  return units.join("") + randomFormula(variables, clauses - units.length, 1).replace(/^[cp].*\n/gm, "");
}

/** @param {number} clauses */
export function random(clauses, variables = Math.round(clauses / 4)) {
  return fileOf(`random-${clauses}.cnf`, randomText(clauses, variables));
}

/**
 * One variable is in nearly every clause, so nearly every two vertices are neighbours.
 * @param {number} clauses
 */
export function hub(clauses) {
  return fileOf(`hub-${clauses}.cnf`, randomText(clauses).replace(/^-?\d+ (?=\S+ \S+ 0)/gm, "-1 "));
}

/**
 * One clause of this many literals, of which a unit clause makes the first false.
 * @param {number} literals
 */
export function longClause(literals) {
  const clause = Array.from({ length: literals }, (_, index) => index + 1).join(" ");
  return fileOf(`clause-of-${literals}.cnf`, `-1 0\n${clause} 0\n`);
}

/**
 * The first variable is true, and each implies the next. Without a model, the last is false.
 * @param {number} variables
 * @param {{ hasModel: boolean }} options
 */
export function chain(variables, { hasModel }) {
  const implications = Array.from({ length: variables - 1 }, (_, index) => `-${index + 1} ${index + 2} 0\n`).join("");
  if (hasModel) return fileOf(`chain-${variables}.cnf`, `1 0\n${implications}`);
  return fileOf(`false-chain-${variables}.cnf`, `1 0\n${implications}-${variables} 0\n`);
}

/**
 * A twisted ring with at most this many vertices. It has 4 for every 3 links, and about 3 clauses per vertex.
 * @param {number} vertices
 */
export function twistedRingText(vertices) {
  return ringFormula(Math.floor((vertices * 3) / 4), true);
}

/** @param {number} vertices */
export function twistedRing(vertices) {
  return fileOf(`ring-${vertices}.cnf`, twistedRingText(vertices));
}

/**
 * It has two vertices per rung.
 * @param {number} rungs
 */
export function parity(rungs) {
  return fileOf(`parity-${rungs}.cnf`, parityFormula(rungs, 1));
}

/** As many vertices as the game and a proof by hand take, and nearly as many edges. It has no model. */
export function denseWithoutModel() {
  return fileOf("dense-150.cnf", randomFormula(40, 150, 101));
}
