// A run's steps up to the current one, as JSON and as a LaTeX table.
import type { Formula } from "../../engine/formula";
import type { StepEvent } from "../../engine/stepper";
import { breathe } from "../../engine/task";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { checkSteps, MOST_STEPS, STEPS_A_SLICE } from "./step-limits";
import { TexWriter } from "./tex";

/** A tabular needs no package, but cannot break across pages. */
const ROWS_PER_PAGE = 40;

/** Walks the history from the start, and leaves the run where it was after every slice. */
async function stepsOf(player: Player, most: number, signal: AbortSignal): Promise<StepEvent[]> {
  const { run } = player;
  const { position } = run;
  checkSteps(position, most);
  const events: StepEvent[] = [];
  while (events.length < position) {
    run.seek(events.length);
    const slice = Math.min(STEPS_A_SLICE, position - events.length);
    events.push(...Array.from({ length: slice }, () => run.step() as StepEvent));
    run.seek(position);
    await breathe(signal);
  }
  return events;
}

export function namesOf(formula: Formula, vertices: Iterable<number>): Map<number, string> {
  const variables = new Set([...vertices].flatMap((vertex) => formula.variablesOf(vertex)));
  return new Map([...variables].sort((a, b) => a - b).map((variable) => [variable, formula.name(variable)]));
}

export async function stepsJson(player: Player, signal: AbortSignal): Promise<string> {
  const { formula, run } = player;
  const steps = await stepsOf(player, MOST_STEPS.json, signal);
  const vertices = new Set(
    steps.flatMap((event) => (event.kind === "application" ? [event.source, event.target] : [event.vertex])),
  );
  const model = run.model();
  const head = {
    kind: "nabla-steps",
    format: 1,
    title: formula.source.title,
    ...player.options,
  };
  const names = Object.fromEntries(namesOf(formula, vertices));
  return `${JSON.stringify({ ...head, status: run.status, model: model && [...model], names, steps })}\n`;
}

function texRow(tex: TexWriter, formula: Formula, event: StepEvent): string {
  const vertex = (index: number): string => `d_{${index + 1}}`;
  const subject = vertex(subjectOf(event));
  const cells =
    event.kind === "application"
      ? [
          `$${vertex(event.source)} \\nabla ${subject}$`,
          `$${event.shared.map((variable) => tex.name(formula.name(variable))).join(", ")}$`,
          event.forbidden.join(", "),
        ]
      : [`${event.kind === "choice" ? "choose" : "undo"} ${event.row} at $${subject}$`, "", ""];
  return `${[event.step, ...cells, event.removed.join(", ")].map((cell) => cell || "--").join(" & ")} \\\\`;
}

export async function stepsLatex(player: Player, signal: AbortSignal): Promise<string> {
  const tex = new TexWriter();
  const rows = (await stepsOf(player, MOST_STEPS.latex, signal)).map((event) => texRow(tex, player.formula, event));
  const table = rows.length > ROWS_PER_PAGE ? "longtable" : "tabular";
  return [
    ...(table === "longtable" ? ["% Needs \\usepackage{longtable}"] : []),
    ...tex.legend,
    `\\begin{${table}}{rllll}`,
    "Step & Action & Shared & Forbidden & Removed \\\\",
    "\\hline",
    ...rows,
    `\\end{${table}}`,
    "",
  ].join("\n");
}
