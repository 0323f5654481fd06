import { type Formula, LONG_CLAUSE } from "../../engine/formula";
import type { DpllEvent, DpllMethod, DpllRun, DpllStatus, Halt, Marks } from "../../engine/stepper";
import { DPLL_ENDINGS, dpllOpening, dpllPrompt, dpllSentence } from "../../words/dpll";
import { failsConclusion, followsConclusion } from "../../words/question";
import { FRESH_RUN, type RunState } from "../screen/run";
import { RunPlayer, type StepVariables } from "./run-player";
import { SLICE_MS } from "../../engine/slices";

interface DpllFrame {
  position: number;
  status: DpllStatus;
  event: DpllEvent | undefined;
  beat: number;
}

function frameOf(run: DpllRun, beat: number): DpllFrame {
  return { position: run.position, status: run.status, event: run.event(), beat };
}

/** Plays a run on the clauses: unit propagation or DPLL. */
export class DpllPlayer extends RunPlayer<DpllRun, DpllFrame, DpllMethod> {
  readonly kind = "clauses";
  protected readonly legend = "Above the line: conflicts. Below: choices.";

  constructor(formula: Formula, method: DpllMethod) {
    super(formula, formula.instance.dpllRun(method), method, frameOf);
  }

  get sentence(): string {
    const { event, status } = this.frame.value;
    if (!event) return dpllOpening(status);
    return dpllSentence(this.formula, event, this.formula.clause(event.clause));
  }

  get ending(): string | undefined {
    const { event, status } = this.frame.value;
    const { formula } = this;
    if (formula.awaitsChoice) return undefined;
    if (formula.summary.conclusion && status === "refuted") return followsConclusion(formula);
    if (formula.summary.conclusion && status === "solved") return failsConclusion(formula);
    return event && DPLL_ENDINGS[status];
  }

  get prompt(): string | undefined {
    return this.position === 0 && this.canGoOn ? dpllPrompt(this.method.value) : undefined;
  }

  get options(): Pick<RunState, "method"> {
    return { method: this.method.peek() };
  }

  get state(): RunState {
    return { ...FRESH_RUN, ...this.options, step: this.position };
  }

  get stepVariables(): StepVariables {
    const { event } = this.frame.value;
    if (!event) return { fixed: [], grounds: [], conflicting: [] };
    const { kind, literal, clause } = event;
    // Only boards show these, and their clauses are short.
    const variables = Array.from(this.formula.clause(clause).subarray(0, LONG_CLAUSE), Math.abs);
    if (literal === undefined) return { fixed: [], grounds: [], conflicting: variables };
    const grounds = kind === "propagation" ? variables.filter((other) => other !== Math.abs(literal)) : [];
    return { fixed: [literal], grounds, conflicting: [] };
  }

  /** Every step is a change. */
  advance(step: number, beat: number, toChange = false): Halt {
    const halt = this.run.advance(toChange ? Math.min(step, this.run.position + 1) : step, SLICE_MS);
    this.publish(halt === "arrived" ? beat : 0);
    return toChange && halt === "arrived" ? "stopped" : halt;
  }

  protected marks(stretches: number): Marks {
    return {
      removals: [...this.run.conflictMarks(stretches)],
      choices: [...this.run.choiceMarks(stretches)],
      sweepEnds: [],
    };
  }
}
