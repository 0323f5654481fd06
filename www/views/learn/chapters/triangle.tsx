import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Formula } from "../../../engine/formula";
import { puzzleFormula } from "../../../engine/puzzles/encode";
import { PUZZLES } from "../../../engine/puzzles/presets";
import { COLOURS, REGIONS } from "../../../engine/puzzles/puzzle";
import { Board } from "../../../parts/board/board";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { listed } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { modelOf, wholeRun } from "../asking/evidence";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { AllTables, Running, withLoaded } from "../live";

/** The three borders, in order round the map from its first country. */
const CYCLE = [0, 2, 1];
const ROW = "TF";

/** Such as "North red and West blue". */
function colouring(formula: Formula, vertex: number, row: string): string {
  const literals = formula.variablesOf(vertex).map((variable, column) => (row[column] === "T" ? variable : -variable));
  const painted = formula.source.puzzle?.candidates.flatMap((colours, region) =>
    colours.flatMap((literal, colour) =>
      literals.includes(literal) ? `${REGIONS.triangle[region] ?? ""} ${COLOURS[colour] ?? ""}` : [],
    ),
  );
  return listed(painted ?? []);
}

function linesOf(formula: Formula): Subquestion[] {
  const { instance } = formula;
  const { stops } = instance.walk(CYCLE, ROW);
  const [first, second, third] = CYCLE.map((vertex, stop) => colouring(formula, vertex, stops[stop]?.[0] ?? ""));
  const { events, status } = wholeRun(formula);
  const partners = [1, 2].flatMap((other) =>
    instance.supports(0, other).flatMap(({ from, to }) => (from === ROW ? `${to} at ${vertexName(other)}` : [])),
  );
  return [
    yesOrNo(
      "Can the map be coloured?",
      modelOf(formula) !== undefined,
      `Take ${first ?? ""}. The next border needs ${second ?? ""}, and the last then needs ${third ?? ""}: ${REGIONS.triangle[0] ?? ""} has changed colour. Starting with blue fails in the same way.`,
    ),
    {
      asks: "How many rows does ∇ remove?",
      options: ["0", "2", "4", "6"],
      right: String(events.flatMap(({ removed }) => removed).length),
      because: `A row is removed only if it has no partner in some neighbour. ${ROW} at ${vertexName(0)} has ${listed(partners)}, and every other row has two partners as well.`,
    },
    yesOrNo("Does Part A say yes?", status === "affirmed", "No vertex is empty, so Part A says yes."),
  ];
}

function TwoColours({ loaded: formula }: { loaded: Formula }): JSX.Element {
  const player = usePlayer(formula, { schedule: "sweep" }, learn.figure);
  const quiz = picking(
    useMemo(() => linesOf(formula), [formula]),
    "That is a wrong yes. Any two borders can be satisfied together, and ∇ compares only two. The conflict needs all three at once.",
  );
  return (
    <>
      <Running player={player} mark={quiz.mark}>
        <div class="beside-map">
          <Board player={player} />
          <AllTables player={player} />
        </div>
      </Running>
      <Reply {...quiz} />
    </>
  );
}

/** With two colours a country has only one variable, so that gets the country's name. */
export async function triangle(_: number, signal: AbortSignal): Promise<Formula> {
  const { source } = await puzzleFormula(PUZZLES.triangle.spelled, signal);
  return Formula.read({ ...source, content: String(source.content).replaceAll("_red", "") }, signal);
}

export const Triangle = withLoaded("Drawing the map", triangle, TwoColours);
