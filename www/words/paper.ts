/** Version 3, whose numbering Claims uses. The address without a version may show a later, different text. */
export const PAPER_URL = "https://arxiv.org/abs/cs/0205064v3";

/** The algorithm of Section VIII.B, in our words. */
export const PAPER_STEPS = [
  "Start from a formula with at most three variables a clause.",
  "Group the clauses by their variables: the clausal partition.",
  "Join the groups that share a variable: the instance graph.",
  "In each vertex, strike out the rows that its own clauses exclude.",
  "Apply ∇ from every vertex to each of its neighbours.",
  "Repeat step 5 until nothing changes.",
  "Say no if a vertex is empty, and otherwise yes.",
  "Part B: keep one row of each vertex in turn, and propagate each choice.",
  "Read a model from the rows that are left.",
];

/** The slips in the worked example of Section II. */
export const PAPER_SLIPS = {
  names: "The paper calls two clauses c₆, so its nine clauses end at c₇.",
  shared: "The paper’s list of shared sets leaves out {α₃}, which d₁ and d₃ share.",
  imposed:
    "The paper says that d₂ imposes TTT and FTT on d₃. On α₃ α₄ α₅ those rows are TTT and TTF, and both are out already.",
};
