import type { JSX } from "preact";
import { ScreenLink } from "../../../parts/links/screen-link";
import { Terms } from "../../../parts/terms/terms";

interface Claim {
  /** What the paper claims, in our words. */
  claim: string;
  where: string;
  verdict: "Holds" | "False" | "Unproved";
  why: string;
  see: [text: string, link: `#${string}`];
}

/** In the order in which the paper first makes them. */
const CLAIMS: Claim[] = [
  {
    claim: "In a model neighbours agree, and ∇ may remove rows but never adds one.",
    where: "Propositions 4 to 7",
    verdict: "Holds",
    why: "A model gives each variable one value, and ∇ only removes rows.",
    see: ["One application", "#example=paper&step=3"],
  },
  {
    claim: "Every row that Part A keeps is in some model, since agreeing with each neighbour is enough.",
    where: "Theorem 1, and the “sufficient” half of Propositions 3 and 14",
    verdict: "False",
    why: "Rows that agree in pairs can lead round a cycle and come back to a different row.",
    see: ["The walk round the ring", "#example=three-rules&view=hole&page=formula"],
  },
  {
    claim: "Part A keeps every row that is in a model, so its no is always right.",
    where: "Theorem 2",
    verdict: "Holds",
    why: "The rows of one model agree with each other, so none of them can be the first to be removed.",
    see: ["A correct no", "#example=refuted&step=end"],
  },
  {
    claim: "Part A ends in the same steady state, in whatever order ∇ is applied.",
    where: "Theorem 3",
    verdict: "Holds",
    why: "A row that can be removed now can still be removed later. The paper’s proof uses the false Theorem 1 instead. Unlike the paper, Nabla stops at the first empty vertex, so different orders can stop in different places.",
    see: ["Two orders, side by side", "#example=cascade&beside=1&beside.schedule=random"],
  },
  {
    claim: "When there is a model, Part B finds one without undoing a choice.",
    where: "Theorems 4 and 11",
    verdict: "False",
    why: "Part B may choose any admissible row. That can be a phantom, and then it fails on a formula that has models. The proof of Theorem 11 cites a Theorem 12, which does not exist.",
    see: ["The dead end", "#example=dead-end&method=part-b&step=end"],
  },
  {
    claim: "The time and the space that the algorithm needs are polynomial.",
    where: "The bounds of n⁸ and n³",
    verdict: "Holds",
    why: "The bound on time is loose: with a worklist, Part A’s time is linear in the size of the formula. The bound on space holds only if the edges are not stored.",
    see: ["The cost, measured", "#view=experiment&page=cost"],
  },
  {
    claim: "Whether there is a model can be decided, and one found, in polynomial time.",
    where: "Theorem 7",
    verdict: "Unproved",
    why: "It names no algorithm, so it says that P = NP, and nobody knows whether that is true. Its proof fails, since it depends on Part A’s yes and on Theorem 4.",
    see: ["Why the claim mattered", "#view=learn&page=stakes"],
  },
  {
    claim: "If no vertex becomes empty, the formula has a model. So Part A decides SAT in polynomial time.",
    where: "Theorem 10 and step 7",
    verdict: "False",
    why: "That would have proved P = NP. But in the twisted ring no vertex becomes empty, and there is no model.",
    see: ["The twisted ring", "#example=three-rules&step=end"],
  },
];

export function Claims(): JSX.Element {
  return (
    <ul class="claims">
      {CLAIMS.map(({ claim, where, verdict, why, see: [text, link] }) => (
        <li key={claim} data-stop>
          <span class={verdict === "False" ? "status false" : "status"}>{verdict}</span>
          <p>
            <b>{where}.</b> <Terms text={claim} />
            <span class="note">
              {why} <ScreenLink to={link}>{text}</ScreenLink>
            </span>
          </p>
        </li>
      ))}
    </ul>
  );
}
