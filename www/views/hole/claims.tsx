import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";

interface Claim {
  claim: string;
  status: "Holds" | "False" | "A slip";
  remark: string;
  see?: [text: string, link: `#${string}`];
}

const CLAIMS: Claim[] = [
  {
    claim: "Theorem 2",
    status: "Holds",
    remark: "Part A never says no to a satisfiable formula.",
    see: ["A true no", "#example=refuted&step=end"],
  },
  {
    claim: "Propositions 4 to 7",
    status: "Holds",
    remark: "In a model, neighbours agree; and ∇ may remove rows but never adds one.",
  },
  {
    claim: "The bounds on time and space",
    status: "Holds",
    remark: "They are polynomial, and those on time are loose: with a worklist Part A is linear in the formula.",
    see: ["The cost, measured", "#view=experiment&page=cost"],
  },
  {
    claim: "Theorem 3",
    status: "Holds",
    remark: "There is one steady state, because ∇ is monotone. The printed proof leans on Theorem 1 instead.",
    see: ["A random order", "#example=cascade&schedule=random"],
  },
  {
    claim: "Theorems 1 and 10, and step 7",
    status: "False",
    remark: "A steady state with no empty vertex need not contain a model.",
    see: ["The twisted ring", "#example=twisted-ring&step=end"],
  },
  {
    claim: "Propositions 3 and 14, the “sufficient” half",
    status: "False",
    remark: "That neighbours agree in pairs is necessary for a model, but not enough.",
    see: ["The walk round the ring", "#example=twisted-ring&view=hole&page=formula"],
  },
  {
    claim: "Theorems 4 and 11, and Theorem 7’s claim to find a solution",
    status: "False",
    remark: "Part B can keep a phantom, and then fails on a satisfiable formula.",
    see: ["The dead end", "#example=dead-end&method=part-b&step=end"],
  },
  {
    claim: "Section II, what d₂ imposes on d₃",
    status: "A slip",
    remark: "It names (T,T,T) and (F,T,T). On α₃ α₄ α₅ those rows are TTT and TTF.",
    see: ["That application", "#example=paper&step=4"],
  },
  {
    claim: "Section II, the shared sets",
    status: "A slip",
    remark: "It leaves out {α₃}, which d₁ and d₃ share.",
    see: ["That edge", "#example=paper&step=2"],
  },
  {
    claim: "Section II and the proof of Theorem 11",
    status: "A slip",
    remark: "Two of the nine clauses are named c₆, and the proof cites a Theorem 12 that the paper does not have.",
  },
];

export function Claims(): JSX.Element {
  return (
    <>
      <h1>What the paper claims, and what holds</h1>
      <p class="lead">
        Charles Sauerbier found the hole in <cite>A polynomial time (heuristic) SAT algorithm</cite> (arXiv cs/0205064)
        himself, and put an addendum at the very front to say so. This page only traces what follows from it. The
        addendum gives no formula, so the counterexamples here are not the paper’s. It also announces a costlier repair
        without defining it: the method that Nabla calls Rooted is our reading.
      </p>
      <ul class="claims">
        {CLAIMS.map(({ claim, status, remark, see }) => (
          <li key={claim}>
            <span class={status === "False" ? "status false" : "status"}>{status}</span>
            <b>{claim}</b>
            <span>{remark}</span>
            {see && <ScreenLink to={see[1]}>{see[0]}</ScreenLink>}
          </li>
        ))}
      </ul>
    </>
  );
}
