// What the page says about a proof as a whole. The sentence of each step comes with its story.
import type { Formula } from "../../engine/formula";
import type { Findings, FoundProof, ProofSize, Root, Story, StoryTable } from "../../engine/workers/proofs";
import { counted, listed, numeral } from "../../words/english";
import { vertexName } from "../../words/names";
import { shortName } from "../graph/labels";
import { caseAt, leavesOf, lineage, tableAt } from "./moment";

const HUGE_FROM = { cases: 100, steps: 2000 };
const VALUES_IN_A_TITLE = 5;
const SMALL_NUMBERS = "No One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve".split(" ");

export const WHY_SOME_ARE_HUGE =
  "But some formulas have no short proof. While tables stay narrow, splits and merges can be written as resolution, and the " +
  "pigeonhole formulas need exponentially long resolution proofs (Haken, 1985). That is why neither repair gives P = NP.";

const spelled = (number: number): string => SMALL_NUMBERS[number] ?? numeral(number);

export const rowName = ({ vertex, row }: Root): string => `${row} at ${vertexName(vertex)}`;

/** The moves that ∇ does not make. */
export const movesOf = ({ cases, merges }: ProofSize): number => cases - 1 + merges;

export function isHuge({ size, story }: FoundProof): boolean {
  return size.cases >= HUGE_FROM.cases || story.frames.length >= HUGE_FROM.steps;
}

export function movesText({ cases, merges }: ProofSize): string {
  const parts = [cases > 1 && counted(cases - 1, "split"), merges > 0 && counted(merges, "merge")];
  return listed(parts.filter((part) => part !== false)) || "no split or merge";
}

export function headline(formula: Formula, proof: FoundProof): string {
  const { kind, size, story } = proof;
  const ofRow = story.frames[0]?.act.kind === "suppose";
  if (isHuge(proof)) {
    const parts = [size.cases > 1 && counted(size.cases, "case"), counted(story.frames.length, "step")];
    return `The proof that was found is huge: ${listed(parts.filter((part) => part !== false))}.`;
  }
  if (kind === "merges") {
    const merges = `${spelled(size.merges)} ${size.merges === 1 ? "merge shows" : "merges show"}`;
    return `${merges} ${ofRow ? "why" : "that there is no model"}.`;
  }
  const variable = story.cases[1]?.origin?.variable;
  if (variable === undefined) return ofRow ? "Suppose it, and ∇ objects." : "∇ alone refutes it.";
  if (size.cases === 2) return `Try ${shortName(formula, variable)} both ways. Both ways fail.`;
  return `${spelled(size.cases)} cases, and every one fails.`;
}

export function verticesText(formula: Formula, { start }: Story): string {
  const leftOut = formula.summary.vertices - start.length;
  if (leftOut === 0) return "The proof uses every vertex.";
  return `The proof uses ${counted(start.length, "vertex", "vertices")} and leaves out ${numeral(leftOut)}.`;
}

/** Whether a table asks for an odd (1) or an even (0) number of its variables to be true, if that is all it asks. */
function parityOf({ variables, rows }: StoryTable): number | undefined {
  const [parity, ...others] = new Set(rows.map((row) => row.replaceAll("F", "").length % 2));
  return others.length === 0 && 2 * rows.length === 2 ** variables.length ? parity : undefined;
}

/** The whole argument in one line, where the proof's vertices are counts that cannot add up. */
export function countingArgument(story: Story): string | undefined {
  const tables = story.start.map(({ table }) => tableAt(story, table));
  const uses = new Map<number, number>();
  for (const variable of tables.flatMap(({ variables }) => variables))
    uses.set(variable, (uses.get(variable) ?? 0) + 1);
  const total = tables.reduce((sum, table) => sum + (parityOf(table) ?? NaN), 0);
  if (total % 2 !== 1 || [...uses.values()].some((count) => count !== 2)) return undefined;
  return "Each vertex here wants an odd or even count of T. Together they want an odd total, yet each variable counts twice.";
}

export function introduction({ kind }: FoundProof): string {
  if (kind === "cases") return "A split tries a variable both ways: the move of DPLL, which the paper lacks.";
  if (kind === "merges")
    return "A merge, which the paper lacks, joins two vertices into one. Pale dots mark where they stood.";
  return "It needs no split and no merge.";
}

export function shortfall({ casesReached, limits }: Omit<Findings, "proofs">): string {
  return (
    `The search by cases gave up after closing ${counted(casesReached, "case")}, and no merges were found that stay ` +
    `within ${limits.width} variables. A short proof may still exist.`
  );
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
