// The option `--keep` of `mark`: which of the hand-ins under one name counts.

/** @typedef {{ keepsLast: boolean, numbers: Map<string, number> }} Keep */
/** @typedef {import("../lib/index.js").MarkedHandIn} HandIn */

/**
 * @param {string[]} given
 * @returns {Keep}
 */
export function parseKeep(given) {
  const keep = { keepsLast: false, numbers: new Map() };
  for (const text of given) {
    const [, name, number] = /^(.+)=([1-9]\d*)$/s.exec(text) ?? [];
    if (name) keep.numbers.set(name, Number(number));
    else if (text === "first" || text === "last") keep.keepsLast = text === "last";
    else throw new Error(`--keep takes first, last or NAME=NUMBER, not “${text}”.`);
  }
  return keep;
}

/**
 * For each student and sheet, the indices of the hand-ins in the order found.
 * @param {HandIn[]} handIns
 */
function byStudent(handIns) {
  /** @type {Map<number, number[]>} */
  const students = new Map();
  for (const [index, { first }] of handIns.entries()) students.set(first, [...(students.get(first) ?? []), index]);
  return [...students.values()];
}

/**
 * The indices of the hand-ins to choose. A later one overrules an earlier one.
 * @param {Keep} keep
 * @param {HandIn[]} handIns
 */
export function chosenBy({ keepsLast, numbers }, handIns) {
  const students = byStudent(handIns);
  const chosen = keepsLast ? students.flatMap((indices) => indices.slice(-1)) : [];
  for (const [name, number] of numbers) {
    const named = students.filter((indices) => indices.some((index) => handIns[index]?.name === name));
    if (named.length === 0) throw new Error(`--keep: There is no hand-in under the name “${name}”.`);
    const numbered = named.flatMap((indices) => indices.slice(number - 1, number));
    if (numbered.length === 0) throw new Error(`--keep: “${name}” has fewer than ${number} hand-ins to one sheet.`);
    chosen.push(...numbered);
  }
  return chosen;
}
