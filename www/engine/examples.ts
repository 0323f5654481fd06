interface Example {
  title: string;
  shows: string;
  /** How to read its variables, where they do not say so themselves. */
  means?: string;
  /** It is written in statements, which become a vertex each. */
  isTyped?: true;
  /** Its variables are the paper's α₁, α₂ and so on. */
  isFromPaper?: true;
}

const ALL = {
  whodunnit: { title: "Who did it?", shows: "Eight clues, and one culprit", isTyped: true },
  "three-rules": { title: "Twisted ring", shows: "The counterexample: three rules, and a wrong “yes”", isTyped: true },
  liars: {
    title: "A circle of liars",
    shows: "Five people fool Part A",
    means: "Each says that the next one lies. A name is true if that person tells the truth.",
    isTyped: true,
  },
  knights: {
    title: "Knights and knaves",
    shows: "Four islanders, with captions",
    means: "A name is true for a knight, who never lies. A knave always lies.",
    isTyped: true,
  },
  wumpus: {
    title: "Where is the pit?",
    shows: "A question in the wumpus world",
    means: "B is a breeze and P a pit, in the square with those two digits.",
    isTyped: true,
  },
  timetable: { title: "An exam timetable", shows: "Three exams on three days, with counts", isTyped: true },
  paper: { title: "The paper’s example", shows: "Three vertices, and one row to remove", isFromPaper: true },
  "figure-4": { title: "The paper’s Fig. 4", shows: "One application, from its text", isFromPaper: true },
  cascade: { title: "Cascade", shows: "One constraint travels down a chain" },
  refuted: { title: "Refuted", shows: "An empty vertex: a correct “no”" },
  "mixed-widths": { title: "Mixed widths", shows: "Clauses of 1, 2, 3 and 5 literals" },
  "twisted-ring": {
    title: "Twisted ring in 3SAT",
    shows: "The three rules, with three variables a clause",
    means: "The rules x₁ = x₂, x₂ = x₃ and x₃ ≠ x₁. Each is switched on by one of x₄, x₅ and x₆, which d₄ makes true.",
  },
  "straight-ring": {
    title: "Straight ring in 3SAT",
    shows: "Its twin, which has models",
    means: "The rules x₁ = x₂, x₂ = x₃ and x₃ = x₁. Each is switched on by one of x₄, x₅ and x₆, which d₄ makes true.",
  },
  smallest: { title: "Smallest", shows: "A wrong “yes” in 8 clauses of three" },
  "dead-end": { title: "Dead end", shows: "It has models, but Part B misses them" },
  parity: { title: "Parity", shows: "Even rooted propagation is fooled" },
  utility: { title: "Utility graph", shows: "Parity that fools width 5" },
  petersen: { title: "Petersen graph", shows: "Parity that fools width 6" },
  heawood: { title: "Heawood graph", shows: "Parity that fools width 7" },
  ladder: { title: "Ladder", shows: "A wrong “yes”, refuted by merges" },
  pigeons: {
    title: "Pigeons",
    shows: "Four pigeons in three boxes, by cases",
    means: "x₁ to x₃ put pigeon 1 in box 1, 2 or 3. x₄ to x₆ do so for pigeon 2, and so on.",
  },
} satisfies Record<string, Example>;

export type ExampleName = keyof typeof ALL;

export const EXAMPLES: Record<ExampleName, Example> = ALL;

export function aboutExample(name = ""): Example | undefined {
  return isExample(name) ? EXAMPLES[name] : undefined;
}

export function isExample(name: string): name is ExampleName {
  return Object.hasOwn(EXAMPLES, name);
}
