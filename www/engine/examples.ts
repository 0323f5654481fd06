import cascade from "../../examples/cascade.cnf";
import deadEnd from "../../examples/dead-end.cnf";
import ladder from "../../examples/ladder.cnf";
import mixedWidths from "../../examples/mixed-widths.cnf";
import paper from "../../examples/paper.cnf";
import parity from "../../examples/parity.cnf";
import pigeons from "../../examples/pigeons.cnf";
import refuted from "../../examples/refuted.cnf";
import smallest from "../../examples/smallest.cnf";
import straightRing from "../../examples/straight-ring.cnf";
import twistedRing from "../../examples/twisted-ring.cnf";
import { Formula } from "./formula";

export const EXAMPLES = {
  paper: { file: paper, title: "The paper’s example", shows: "Three vertices, and one row to remove" },
  cascade: { file: cascade, title: "Cascade", shows: "One constraint travels down a chain" },
  refuted: { file: refuted, title: "Refuted", shows: "A vertex runs empty: a true “no”" },
  "mixed-widths": { file: mixedWidths, title: "Mixed widths", shows: "Clauses of 1, 2, 3 and 5 literals" },
  "twisted-ring": { file: twistedRing, title: "Twisted ring", shows: "The counterexample: a wrong “yes”" },
  "straight-ring": { file: straightRing, title: "Straight ring", shows: "Its twin, which has models" },
  smallest: { file: smallest, title: "Smallest", shows: "A wrong “yes” in only 8 clauses" },
  "dead-end": { file: deadEnd, title: "Dead end", shows: "It has models, but Part B misses them" },
  parity: { file: parity, title: "Parity", shows: "Even rooted propagation is fooled" },
  ladder: { file: ladder, title: "Ladder", shows: "A wrong “yes” that merges zip shut" },
  pigeons: { file: pigeons, title: "Pigeons", shows: "Four pigeons, three holes: a proof by cases" },
};

export type ExampleName = keyof typeof EXAMPLES;

export function isExample(name: string): name is ExampleName {
  return Object.hasOwn(EXAMPLES, name);
}

export function example(name: ExampleName): Formula {
  const { title, file } = EXAMPLES[name];
  const { text, packed, layout, ...facts } = file;
  const reading = { ...facts, packed: Uint8Array.from(packed) };
  const [needed, redundant] = [Uint32Array.from(layout.needed), Uint32Array.from(layout.redundant)];
  return new Formula({ title, content: text, example: name }, reading, { ...layout, needed, redundant });
}
