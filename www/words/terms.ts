// The glossary's words, and how to find them in a text. What they mean is in glossary.ts, which loads on demand.

/** The forms of each word, as a pattern. A small first letter matches a capital too. */
const FORMS = {
  "∇": "∇",
  acyclic: "acyclic",
  addendum: "addendum",
  admissible: "admissible",
  affirm: "affirm(?:s|ed)?",
  application: "applications?",
  "arc consistency": "arc consistency",
  case: "(?<!that |any |worst |which )cases?",
  "clausal partition": "clausal partition",
  clause: "clauses?",
  cycle: "cycles?",
  DPLL: "DPLL",
  edge: "edges?",
  exponential: "exponential(?:ly)?",
  formula: "formulas?",
  "implication operator": "implication operator",
  "join tree": "join trees?",
  literal: "literals?",
  merge: "merg(?:e[sd]?|ing)",
  model: "models?",
  "needed edge": "needed edges?",
  neighbour: "neighbours?",
  "P = NP": "P\\s=\\sNP",
  "Part A": "Part\\sA",
  "Part B": "Part\\sB",
  partner: "partners?",
  phantom: "phantoms?",
  polynomial: "polynomial(?:ly)?",
  redundant: "redundant",
  refute: "refut(?:e[sd]?|ation)",
  Rooted: "Rooted",
  row: "rows?",
  SAT: "3?SAT",
  satisfiable: "(?:un)?satisfiable|Unsatisfiable",
  schedule: "schedules?",
  Search: "Search",
  split: "split(?:s|ting)?",
  "steady state": "steady state",
  sweep: "sweeps?",
  "unit propagation": "unit propagation",
  variable: "variables?",
  vertex: "vert(?:ex|ices)",
  worklist: "worklist",
  "wrong yes": "wrong “?yes",
};

export type Term = keyof typeof FORMS;

export const TERMS = Object.keys(FORMS) as Term[];

/** Lets the first letter, which may follow a lookbehind, be a capital too. */
const eitherCase = (form: string): string =>
  form.replace(/(?<=^|^\(.*\))[a-z]/, (letter) => `[${letter}${letter.toUpperCase()}]`);

const ANY_TERM = new RegExp(
  `(?<![\\p{L}\\p{N}_])(?:${Object.values(FORMS)
    .map((form) => `(${eitherCase(form)})`)
    .join("|")})(?![\\p{L}\\p{N}_])`,
  "gu",
);

export interface Piece {
  text: string;
  term?: Term;
}

/** Cuts a text at the first use of each word that is not in `seen`, and adds those words to it. */
export function findTerms(text: string, seen = new Set<Term>()): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    // Each term has a group, and groups count from 1.
    const group = match.indexOf(match[0], 1);
    const term = TERMS[group - 1];
    if (!term || seen.has(term)) continue;
    seen.add(term);
    pieces.push({ text: text.slice(done, match.index) }, { text: match[0], term });
    done = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(done) }];
}
