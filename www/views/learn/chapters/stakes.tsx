import type { JSX } from "preact";
import { numeral } from "../../../words/english";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { NumberTable } from "../number-table";

const VARIABLES = [10, 20, 40, 80];
const CLAUSES_PER_VARIABLE = 4;
const MOST_ROWS = 8;
const TRILLION = 1e12;

const IN_WORDS = new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });

function assignmentsText(variables: number): string {
  const assignments = 2 ** variables;
  // The format has no word above "trillion".
  return assignments < 1000 * TRILLION
    ? IN_WORDS.format(assignments)
    : `${IN_WORDS.format(assignments / TRILLION)} trillion`;
}

function doubling(asks: string, right: string, because: string): Subquestion {
  return { asks, options: ["Double", "Far more"], right, because };
}

const LINES = [
  doubling(
    "Rows that Part A can remove",
    "Double",
    "Each clause adds at most one vertex, with up to 8 rows, and no row is removed twice. So the limit doubles.",
  ),
  doubling(
    "Assignments to try",
    "Far more",
    "One more variable doubles the assignments, so 40 more double them 40 times.",
  ),
  yesOrNo(
    "Has the paper proved P = NP?",
    false,
    "That needs a method that is both polynomial and always right. Part A is polynomial, but its yes can be wrong.",
  ),
];

export function Stakes(): JSX.Element {
  const quiz = picking(LINES, "Part A is always quick. If its yes were always right too, that would prove P = NP.");
  const lines = VARIABLES.map((variables, index) => {
    const clauses = CLAUSES_PER_VARIABLE * variables;
    const isAsked = index === VARIABLES.length - 1 && !quiz.mark?.right;
    const counts = [numeral(MOST_ROWS * clauses), assignmentsText(variables)];
    return [variables, clauses, ...(isAsked ? ["?", "?"] : counts)];
  });
  return (
    <>
      <NumberTable
        title="Polynomial and exponential"
        headings={["Variables", "Clauses", "Rows to remove, at most", "Assignments, roughly"]}
        lines={lines}
      />
      <Reply {...quiz} />
    </>
  );
}
