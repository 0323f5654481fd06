// A guide to the paper, in its order and our words. Each entry opens the live screen.
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { example } from "../../../engine/bundled";
import type { ExampleName } from "../../../engine/examples";
import { ScreenLink } from "../../../parts/links/screen-link";
import { StepFigure } from "../../../parts/inspector/step-figure";
import { Automaton, BitVectors, Cluster } from "../../../parts/paper/figures";
import { unfold, walkOn } from "../../../parts/ring/ring";
import { RingPicture } from "../../../parts/ring/ring-picture";
import { Sentence } from "../../../parts/transport/sentence";
import { Transport } from "../../../parts/transport/transport";
import { useCue } from "../../../state/clicker";
import { back, step } from "../../../state/stepping/playback";
import { Player } from "../../../state/stepping/player";
import { PAPER_SLIPS, PAPER_STEPS, PAPER_URL } from "../../../words/paper";
import { Claims } from "./claims";
import "./guide.css";

const EXAMPLE = "#example=paper&notation=1";
const RING = [0, 1, 2];
/** Where the paper's example is at each of the nine steps. */
const AT_STEPS = [
  "",
  "",
  "",
  "",
  "&step=3",
  "&step=7",
  "&step=end",
  "&method=part-b&step=13",
  "&method=part-b&step=end",
];

const WORDS = {
  "element of the clausal partition": "vertex",
  "assignment to its three variables": "row",
  "assignments that agree on what they share": "partners",
  "explicit constraint": "a row that a clause excludes",
  "implicit constraint": "a row that ∇ has removed",
  "implication operator": "∇, which removes rows that have no partner",
  "imposing element, element under imposition": "the left and the right table",
};

function useExample(name: ExampleName): Player {
  return useMemo(() => new Player(example(name), { schedule: "worklist" }), [name]);
}

interface EntryProps {
  title: string;
  /** The live screen: a link's words, and where it leads. */
  see: [text: string, link: `#${string}`];
  figure?: ComponentChildren;
  children: ComponentChildren;
}

function Entry({ title, see: [text, link], figure, children }: EntryProps): JSX.Element {
  return (
    <section class="guide-entry" data-stop>
      <div class="stack">
        <h2>{title}</h2>
        {children}
        <p>
          <ScreenLink to={link}>{text}</ScreenLink>
        </p>
      </div>
      {figure}
    </section>
  );
}

function AddendumRing(): JSX.Element {
  const { formula } = useExample("three-rules");
  const ring = useMemo(() => unfold(formula, RING), [formula]);
  const walk = useMemo(() => walkOn(formula, ring, { vertex: 0, row: "TT" }, 1), [ring]);
  return (
    <RingPicture {...{ formula, ring, walk }} stop={ring.length} animated={false} onRoot={undefined} inPaperTerms />
  );
}

function FigureFour(): JSX.Element {
  const player = useExample("figure-4");
  const figure = useRef<HTMLElement>(null);
  // The clicker steps it once it has scrolled to it.
  useCue("steps", (by) => {
    const { top = 0, bottom = 0 } = figure.current?.getBoundingClientRect() ?? {};
    const isInView = top + bottom > 0 && bottom <= innerHeight;
    const canMove = isInView && (by > 0 ? player.canGoOn : player.position > 0);
    if (canMove) (by > 0 ? step : back)(player);
    return canMove;
  });
  return (
    <figure ref={figure} class="figure-four" aria-label="Fig. 4">
      <StepFigure player={player} next={player.position === 0 ? player.nextEvent() : undefined} />
      <Sentence
        of={player.position === 0 ? { sentence: "Press Step to impose d₁ on d₂." } : { sentence: player.sentence }}
      />
      <Transport of={player} size="handful" />
    </figure>
  );
}

export function Guide(): JSX.Element {
  const paper = { player: useExample("paper"), vertex: 1 };
  const figureFour = { player: useExample("figure-4"), vertex: 0 };
  return (
    <div class="guide">
      <h1 data-stop>The paper, beside the tool</h1>
      <p class="lead">
        A guide to Charles Sauerbier’s{" "}
        <a href={PAPER_URL} target="_blank" rel="noopener">
          <cite>A polynomial time (heuristic) SAT algorithm</cite>
        </a>
        , version 3, in its order. The words and the drawings are ours, made from its text and captions.
      </p>
      <Entry title="The addendum" see={["Walk round the ring", "#view=hole&page=ring"]} figure={<AddendumRing />}>
        <p>It reports the hole, and gives no formula. Ours has three rules: x₁ = x₂, x₂ = x₃ and x₃ ≠ x₁.</p>
        <p>
          The <b>root</b> is the row, or assignment, that a walk starts from. The <b>path</b> goes clockwise, each time
          to a row that agrees with the last. Its <b>cyclic closure</b> is the step back to the first vertex, which here
          lands on another row than the root. Part A checks each step alone, so it misses that.
        </p>
        <p>
          The addendum also announces a slower repair, without defining it. The method{" "}
          <ScreenLink to="#example=three-rules&method=rooted">Rooted</ScreenLink> is our interpretation.
        </p>
      </Entry>
      <Entry
        title="Section II: the worked example"
        see={["Step through it, with the paper’s names", EXAMPLE]}
        figure={
          <table class="guide-words">
            <thead>
              <tr>
                <th scope="col">The paper says</th>
                <th scope="col">Nabla says</th>
              </tr>
            </thead>
            <tbody>
              {Object.entries(WORDS).map(([theirs, ours]) => (
                <tr key={theirs}>
                  <td>{theirs}</td>
                  <td>{ours}</td>
                </tr>
              ))}
            </tbody>
          </table>
        }
      >
        <p>
          Nine clauses fall into d₁, d₂ and d₃. Only one application removes a row: d₂ ∇ d₁ takes TTT. There are three
          slips. The paper counts its clauses from c₀, and so does this link; elsewhere Nabla counts from c₁.
        </p>
        <ul>
          <li>{PAPER_SLIPS.names}</li>
          <li>
            {PAPER_SLIPS.shared} <ScreenLink to={`${EXAMPLE}&step=2`}>That edge</ScreenLink>
          </li>
          <li>
            {PAPER_SLIPS.imposed} <ScreenLink to={`${EXAMPLE}&step=4`}>That application</ScreenLink>
          </li>
        </ul>
      </Entry>
      <Entry
        title="Fig. 1: three bit vectors"
        see={["See R change when d₁ loses a row", `${EXAMPLE}&step=3&vertex=1`]}
        figure={<BitVectors {...paper} />}
      >
        <p>
          Three variables allow eight clauses and eight rows, so each set is one byte. Clause k excludes row 7 − k, not
          the row on its own line: clause 7, with all three negated, excludes row 0. S is the complement of R. The ring
          round a vertex in the graph is S.
        </p>
      </Entry>
      <Entry
        title="Fig. 2: the cluster"
        see={["See the cluster of any vertex", `${EXAMPLE}&vertex=2`]}
        figure={<Cluster {...paper} />}
      >
        <p>
          A neighbour shares one of a vertex’s three variables, or two. That sorts all its neighbours into six cells.
        </p>
      </Entry>
      <Entry
        title="Fig. 3: a variable’s automaton"
        see={["Watch values become known, on a longer chain", "#example=cascade&schedule=worklist&notation=1"]}
        figure={<Automaton {...figureFour} />}
      >
        <p>
          The implication operator of Section VI only removes rows, so a variable only loses values. Drawn here is the
          left vertex of Fig. 4, below, where α₁ has lost F. In Explore, the line “Known” follows this automaton.
        </p>
      </Entry>
      <Entry
        title="Fig. 4: one imposition"
        see={["Open it in Explore", "#example=figure-4&notation=1"]}
        figure={<FigureFour />}
      >
        <p>
          The left vertex excludes all four rows with α₁ = F, and TTT. So it has no row with α₂ and α₃ both true, and
          the right vertex gains constraints 0 and 1: the rows TTT and TTF.
        </p>
        <p>
          In the paper the right vertex has both constraints from the start. Ours starts without them, so that you can
          see the two rows go.
        </p>
      </Entry>
      <Entry title="Section VIII: steps 1 to 9" see={["Run them, with the current step lit", EXAMPLE]}>
        <ol>
          {PAPER_STEPS.map((text, index) => (
            <li key={text}>
              {text}{" "}
              {AT_STEPS[index] && <ScreenLink to={`${EXAMPLE}${AT_STEPS[index]}`}>See step {index + 1}</ScreenLink>}
            </li>
          ))}
        </ol>
      </Entry>
      <h2 data-stop>The theorems, and what holds</h2>
      <Claims />
    </div>
  );
}
