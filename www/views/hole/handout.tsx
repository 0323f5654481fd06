// The counterexample on one sheet of paper, for a reader who has no screen. Its rows and walks are the engine's.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { TwinPair } from "../../engine/twin-rings";
import type { Loop } from "../../engine/workers/proofs";
import { Clause } from "../../parts/notation/notation";
import { unfold, walkOn } from "../../parts/ring/ring";
import { RingPicture } from "../../parts/ring/ring-picture";
import { walkSentence } from "../../parts/ring/walk-sentence";
import { variablesText, vertexName } from "../../words/names";
import { PAPER_URL } from "../../words/paper";
import "./handout.css";

const RULES = ["x₁ = x₂", "x₂ = x₃", "x₃ ≠ x₁"];
const CLAUSES_PER_RULE = 2;

function Rules({ formula }: { formula: Formula }): JSX.Element {
  const clause = (index: number): JSX.Element => <Clause namer={formula} literals={formula.instance.clause(index)} />;
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Vertex</th>
          <th scope="col">Rule</th>
          <th scope="col">As clauses (∨ or, ∧ and, ¬ not)</th>
          <th scope="col">Rows that it allows</th>
        </tr>
      </thead>
      <tbody>
        {RULES.map((rule, vertex) => (
          <tr key={rule}>
            <th scope="row">{vertexName(vertex)}</th>
            <td>{rule}</td>
            <td>
              ({clause(CLAUSES_PER_RULE * vertex)}) ∧ ({clause(CLAUSES_PER_RULE * vertex + 1)})
            </td>
            <td>
              {variablesText(formula, formula.variablesOf(vertex))} is{" "}
              {formula.instance.steadyRows(vertex).join(" or ")}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Lap({ formula, loop, heading }: { formula: Formula; loop: Loop; heading: string }): JSX.Element {
  const ring = unfold(formula, loop.cycle);
  const walk = walkOn(formula, ring, loop.root, 1);
  return (
    <figure>
      <h3>{heading}</h3>
      <RingPicture formula={formula} ring={ring} walk={walk} stop={ring.length} animated={false} onRoot={undefined} />
      <ol>
        {Array.from({ length: ring.length + 1 }, (_, stop) => (
          <li key={stop}>{walkSentence(formula, ring, walk, stop)}</li>
        ))}
      </ol>
    </figure>
  );
}

export function Handout({ twisted, straight, loop }: TwinPair): JSX.Element {
  return (
    <article class="handout print-only">
      <h1>Every pair agrees. The ring does not.</h1>
      <p>
        SAT asks whether a formula has a <b>model</b>: values, true (T) or false (F), that satisfy all of its clauses.
        Part A of Charles Sauerbier’s <cite>A polynomial time (heuristic) SAT algorithm</cite> claimed to decide this
        quickly. This formula fools it.
      </p>
      <h2>Three rules that cannot all hold</h2>
      <Rules formula={twisted} />
      <h2>Part A says yes</h2>
      <p>
        Part A keeps each rule as a <b>vertex</b>: a table of the <b>rows</b> of values that it allows. It compares two
        vertices at a time, and removes any row that no row of the other agrees with. It says no only if a vertex
        becomes empty. Below, a line joins rows that agree. Every row has a line to each side, so none is removed. The
        small dials count the rows left.
      </p>
      <div class="laps">
        <Lap formula={twisted} loop={loop} heading="The twisted ring has no model" />
        <Lap formula={straight} loop={loop} heading="Its twin, with x₃ = x₁, has two models" />
      </div>
      <h2>The hole</h2>
      <p>
        A model must return to the row where it started. In the twisted ring no row does: each is a <b>phantom</b>,
        which Part A keeps although no model has it. Part A never remembers where a walk began, so it says yes to both
        rings. Its no is always right, but its yes can be wrong.
      </p>
      <p class="note">
        The paper ({PAPER_URL.replace("https://", "")}) reports the hole in an addendum, and gives no formula. To get
        clauses of three variables, as in the paper, add a variable that switches each rule on, and a fourth vertex that
        makes all three true.
      </p>
    </article>
  );
}
