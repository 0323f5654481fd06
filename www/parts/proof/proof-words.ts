// What the page says about a proof as a whole. The sentence of each step comes with its story.
import type { Formula } from "../../engine/formula";
import type { FoundProof, ProofShortfall, ProofSize, Root, Story } from "../../engine/workers/proofs";
import { shortName } from "../../picture/text";
import { counted, listed, numeral } from "../../words/english";
import { vertexName } from "../../words/names";
import { caseAt, leavesOf, lineage } from "./moment";

const HUGE_FROM_CASES = 100;
const VALUES_IN_A_TITLE = 5;
const SMALL_NUMBERS = "No One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve".split(" ");

export const WHY_SOME_ARE_HUGE =
  "Some formulas have no short proof by cases and merges. While tables stay narrow, both moves can be written as resolution, and " +
  "the pigeonhole formulas need exponentially long resolution proofs (Haken, 1985). That is why neither repair gives P = NP.";

const ODD_TOTAL =
  "Each vertex here wants an odd or even count of T. Together they want an odd total, yet each variable counts twice.";

const inWords = (number: number): string => SMALL_NUMBERS[number] ?? numeral(number);

export const rowName = ({ vertex, row }: Root): string => `${row} at ${vertexName(vertex)}`;

/** The moves that ∇ does not make. */
export const movesOf = ({ cases, merges }: ProofSize): number => cases - 1 + merges;

/** Only many cases make a proof huge. Many steps may just come from a long formula. */
export function isHuge({ size }: FoundProof): boolean {
  return size.cases >= HUGE_FROM_CASES;
}

export function movesText({ cases, merges }: ProofSize): string {
  const parts = [cases > 1 && counted(cases - 1, "split"), merges > 0 && counted(merges, "merge")];
  return listed(parts.filter((part) => part !== false)) || "no split or merge";
}

export function headline(formula: Formula, proof: FoundProof): string {
  const { kind, size, story } = proof;
  const ofRow = story.frames[0]?.act.kind === "suppose";
  if (isHuge(proof))
    return `The proof that was found is huge: ${counted(size.cases, "case")} and ${counted(story.frames.length, "step")}.`;
  if (kind === "merges") {
    const merges = `${inWords(size.merges)} ${size.merges === 1 ? "merge shows" : "merges show"}`;
    return `${merges} ${ofRow ? "why" : "that there is no model"}.`;
  }
  const variable = story.cases[1]?.origin?.variable;
  if (variable === undefined) return ofRow ? "Suppose it, and ∇ objects." : "∇ alone refutes it.";
  if (size.cases === 2) return `Try ${shortName(formula, variable)} both ways. Both ways fail.`;
  return `${inWords(size.cases)} cases, and every one fails.`;
}

/** Which vertices the proof uses. One case alone may use, and draw, fewer. */
export function verticesText(formula: Formula, { start, cases }: Story): string {
  const uses = cases.length > 1 ? "Between them, the cases use" : "The proof uses";
  const leftOut = formula.summary.vertices - start.length;
  if (leftOut === 0) return `${uses} every vertex.`;
  const leaves = cases.length > 1 ? "leave" : "leaves";
  return `${uses} ${counted(start.length, "vertex", "vertices")} and ${leaves} out ${numeral(leftOut)}.`;
}

/** The whole argument in one line, where the engine has found counts that cannot add up. */
export function countingArgument({ oddTotal }: Story | ProofShortfall): string | undefined {
  return oddTotal ? ODD_TOTAL : undefined;
}

export function introduction({ kind }: FoundProof): string {
  if (kind === "cases") return "A split tries a variable both ways: the move of DPLL, which the paper lacks.";
  if (kind === "merges")
    return "A merge, which the paper lacks, joins two vertices into one. Pale dots mark where they stood.";
  return "It needs no split and no merge.";
}

/** The bound on resolution bears on a failure only if both the cases and the tables grew too large. */
export function shortfallText({ text, byCases, byMerges }: ProofShortfall): string {
  const bothBlewUp = byCases === "cases" && byMerges === "width";
  return `${text} A short proof may still exist.${bothBlewUp ? ` ${WHY_SOME_ARE_HUGE}` : ""}`;
}

/** Such as "Case 2 of 8: x₁ = T, x₂ = F". */
export function caseTitle(formula: Formula, story: Story, index: number, secret: boolean): string {
  const values = lineage(story, index).flatMap((above) => {
    const { origin } = caseAt(story, above);
    return origin ? [`${shortName(formula, origin.variable)} = ${origin.value ? "T" : "F"}`] : [];
  });
  if (values.length === 0) return "Before any split";
  const given = `${values.length > VALUES_IN_A_TITLE ? "…, " : ""}${values.slice(-VALUES_IN_A_TITLE).join(", ")}`;
  const leaves = leavesOf(story);
  if (!leaves.includes(index)) return `Given ${given}`;
  return `Case ${numeral(leaves.indexOf(index) + 1)}${secret ? "" : ` of ${numeral(leaves.length)}`}: ${given}`;
}
