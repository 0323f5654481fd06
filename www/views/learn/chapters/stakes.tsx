import type { JSX } from "preact";
import { numeral } from "../../../words/english";
import { type Line, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { NumberTable } from "../number-table";

const VARIABLES = [10, 20, 40, 80];
const CLAUSES_PER_VARIABLE = 4;
const MOST_ROWS = 8;
const TRILLION = 1e12;

const IN_WORDS = new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });

function settingsText(variables: number): string {
  const settings = 2 ** variables;
  // The format has no word above "trillion".
  return settings < 1000 * TRILLION ? IN_WORDS.format(settings) : `${IN_WORDS.format(settings / TRILLION)} trillion`;
}

function doubling(asks: string, right: string, because: string): Line {
  return { asks, options: ["Double", "Far more"], right, because };
}

const LINES = [
  doubling(
    "Rows that Part A can remove",
    "Double",
    "Twice the clauses make at most twice the vertices, each with up to 8 rows. No row goes twice.",
  ),
  doubling("Settings to try", "Far more", "One more variable doubles the settings, so 40 more double them 40 times."),
  yesOrNo(
    "Has the paper proved P = NP?",
    false,
    "That takes a method that is both polynomial and always right. Part A is polynomial, but its yes can be wrong.",
  ),
];

export function Stakes(): JSX.Element {
  const quiz = picking(LINES, "Part A is always quick. Had its yes always been right, that would have proved P = NP.");
  const lines = VARIABLES.map((variables, index) => {
    const clauses = CLAUSES_PER_VARIABLE * variables;
    const isAsked = index === VARIABLES.length - 1 && !quiz.mark?.right;
    const counts = [numeral(MOST_ROWS * clauses), settingsText(variables)];
    return [variables, clauses, ...(isAsked ? ["?", "?"] : counts)];
  });
  return (
    <>
      <NumberTable
        title="Polynomial and exponential"
        headings={["Variables", "Clauses", "Rows to remove, at most", "Settings to try, roughly"]}
        lines={lines}
      />
      <Reply {...quiz} />
    </>
  );
}
