export const EXAMPLES = {
  paper: { title: "The paper’s example", shows: "Three vertices, and one row to remove" },
  cascade: { title: "Cascade", shows: "One constraint travels down a chain" },
  refuted: { title: "Refuted", shows: "An empty vertex: a correct “no”" },
  "mixed-widths": { title: "Mixed widths", shows: "Clauses of 1, 2, 3 and 5 literals" },
  "twisted-ring": { title: "Twisted ring", shows: "The counterexample: a wrong “yes”" },
  "straight-ring": { title: "Straight ring", shows: "Its twin, which has models" },
  smallest: { title: "Smallest", shows: "A wrong “yes” in 8 clauses of three" },
  "dead-end": { title: "Dead end", shows: "It has models, but Part B misses them" },
  parity: { title: "Parity", shows: "Even rooted propagation is fooled" },
  utility: { title: "Utility graph", shows: "Parity that fools width 5" },
  petersen: { title: "Petersen graph", shows: "Parity that fools width 6" },
  heawood: { title: "Heawood graph", shows: "Parity that fools width 7" },
  ladder: { title: "Ladder", shows: "A wrong “yes”, refuted by merges" },
  pigeons: { title: "Pigeons", shows: "Four pigeons in three boxes, by cases" },
};

export type ExampleName = keyof typeof EXAMPLES;

export function isExample(name: string): name is ExampleName {
  return Object.hasOwn(EXAMPLES, name);
}
