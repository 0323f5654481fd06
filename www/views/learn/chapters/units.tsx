import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Formula } from "../../../engine/formula";
import { Deductions } from "../../../parts/dpll/deductions";
import { DpllPicture } from "../../../parts/dpll/dpll-picture";
import { ScreenLink } from "../../../parts/links/screen-link";
import { Terms } from "../../../parts/terms/terms";
import { learn } from "../../../state/screen/screen";
import type { AnyPlayer } from "../../../state/stepping/any-player";
import { DpllPlayer } from "../../../state/stepping/dpll-player";
import { Player } from "../../../state/stepping/player";
import { usePlayer } from "../../../state/stepping/use-player";
import { valuesOf } from "../../../state/stepping/values";
import { Reply } from "../asking/reply";
import { type Tick, ticking } from "../asking/ticks";
import { AllTables, Running, useDpll, withLoaded } from "../live";

const SOURCE = {
  title: "Five clauses",
  content: "p\nnot p or q\nnot q or r or s\nnot q or r or not s\nnot r or s or u\n",
};
const WIDE_GAP = "#example=cascade&schedule=worklist&step=end&beside=1&beside.method=unit-propagation";

/** Runs the player to its end, and notes the step that fixes each variable. */
function fixings(player: AnyPlayer, stuck: (name: string) => string): Tick[] {
  const { formula } = player;
  const variables = [...formula.instance.variables()];
  const reasons = new Map<number, string>();
  const noteFixed = (): void => {
    const { truthOf } = valuesOf(player);
    for (const variable of variables.filter((one) => truthOf(one) !== "open" && !reasons.has(one))) {
      const step =
        player.position === 0
          ? "Its own clause leaves it one value from the start."
          : `Step ${player.position}: ${player.sentence}`;
      reasons.set(variable, `${step} That fixes ${formula.name(variable)}.`);
    }
  };
  noteFixed();
  while (player.canGoOn) {
    player.advance(player.position + 1, 0);
    noteFixed();
  }
  return variables.map((variable) => {
    const label = formula.name(variable);
    const reason = reasons.get(variable);
    return { id: label, label, wanted: reason !== undefined, because: reason ?? stuck(label) };
  });
}

function ByUnits({ loaded: formula }: { loaded: Formula }): JSX.Element {
  const player = useDpll(formula, "unit-propagation");
  const stuck = (name: string): string =>
    `Each clause that has ${name} keeps at least two literals undecided, so none of them forces ${name}.`;
  const quiz = ticking(
    "Variables",
    useMemo(() => fixings(new DpllPlayer(formula, "unit-propagation"), stuck), [formula]),
    "Unit propagation reads one clause at a time, and here no other clause forces a value. Press Step to see it.",
  );
  return (
    <>
      <Running player={player} mark={quiz.mark}>
        <DpllPicture player={player} />
      </Running>
      <Reply {...quiz} />
    </>
  );
}

function ByPartA({ loaded: formula }: { loaded: Formula }): JSX.Element {
  const player = usePlayer(formula, { schedule: "worklist" }, learn.figure);
  const finished = useMemo(() => {
    const both = [new DpllPlayer(formula, "unit-propagation"), new Player(formula, { schedule: "worklist" })] as const;
    for (const run of both) run.seek(Infinity);
    return both;
  }, [formula]);
  const stuck = (name: string): string =>
    `In the steady state each vertex that has ${name} still has a row with ${name} = T and one with ${name} = F.`;
  const quiz = ticking(
    "Variables",
    useMemo(() => fixings(new Player(formula, { schedule: "worklist" }), stuck), [formula]),
    <>
      <Terms text="Unless it says no, Part A fixes every variable that unit propagation does. Sometimes it fixes more, as it reads a vertex’s clauses together." />{" "}
      <ScreenLink to={WIDE_GAP}>See a wider gap</ScreenLink>
    </>,
  );
  return (
    <>
      <Running player={player} mark={quiz.mark}>
        <AllTables player={player} />
        {quiz.mark?.right && <Deductions players={[...finished]} />}
      </Running>
      <Reply {...quiz} />
    </>
  );
}

const read = (_: number, signal: AbortSignal): Promise<Formula> => Formula.read(SOURCE, signal);

export const UnitsFix = withLoaded("Reading the formula", read, ByUnits);
export const PartAFixes = withLoaded("Reading the formula", read, ByPartA);
