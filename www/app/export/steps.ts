// A run's steps up to the current one, as JSON and as a LaTeX table.
import type { Formula } from "../../engine/formula";
import { pauseBetweenSlices, yieldToBrowser } from "../../engine/slices";
import type { StepEvent } from "../../engine/stepper";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { commaSeparated, jsonFile } from "./json-file";
import { checkSteps, MOST_STEPS, STEPS_PER_SLICE } from "./step-limits";
import { TexWriter } from "./tex";
import { provisos, provisosField } from "./provisos";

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
    const slice = Math.min(STEPS_PER_SLICE, position - events.length);
    events.push(...Array.from({ length: slice }, () => run.step() as StepEvent));
    run.seek(position);
    await yieldToBrowser(signal);
  }
  return events;
}

/** The variables of the vertices that the events name, in order. */
async function variablesIn(formula: Formula, events: StepEvent[], signal: AbortSignal): Promise<Uint32Array> {
  const pause = pauseBetweenSlices(signal);
  const variables = new Set<number>();
  for (const event of events) {
    const vertices = event.kind === "application" ? [event.source, event.target] : [event.vertex];
    for (const variable of vertices.flatMap((vertex) => formula.variablesOf(vertex))) variables.add(variable);
    await pause();
  }
  return Uint32Array.from(variables).sort();
}

export async function stepsJson(player: Player, signal: AbortSignal): Promise<Blob> {
  const { formula, run } = player;
  const head = {
    kind: "nabla-steps",
    format: 1,
    title: formula.source.title,
    ...player.options,
    status: run.status,
    ...provisosField(),
  };
  const model = run.model();
  const events = await stepsOf(player, MOST_STEPS.json, signal);
  const nameEntry = (variable: number): string => `"${variable}":${JSON.stringify(formula.wholeName(variable))}`;
  const names = await commaSeparated(await variablesIn(formula, events, signal), nameEntry, signal);
  const steps = await commaSeparated(events, JSON.stringify, signal);
  const modelField = model ? [',"model":[', await commaSeparated(model, String, signal), "]"] : [];
  return jsonFile(head, [...modelField, ',"names":{', names, '},"steps":[', steps, "]"]);
}

function texRow(tex: TexWriter, formula: Formula, event: StepEvent): string {
  const vertex = (index: number): string => `d_{${index + 1}}`;
  const subject = vertex(subjectOf(event));
  const cells =
    event.kind === "application"
      ? [
          `$${vertex(event.source)} \\nabla ${subject}$`,
          `$${event.shared.map((variable) => tex.name(formula.wholeName(variable))).join(", ")}$`,
          event.forbidden.join(", "),
        ]
      : [`${event.kind === "choice" ? "choose" : "undo"} ${event.row} at $${subject}$`, "", ""];
  return `${[event.step, ...cells, event.removed.join(", ")].map((cell) => cell || "--").join(" & ")} \\\\`;
}

export async function stepsLatex(player: Player, signal: AbortSignal): Promise<string> {
  const tex = new TexWriter();
  const rows = (await stepsOf(player, MOST_STEPS.latex, signal)).map((event) => texRow(tex, player.formula, event));
  const notes = provisos().map((note) => `${tex.text(note)}\\par`);
  const table = rows.length > ROWS_PER_PAGE ? "longtable" : "tabular";
  return [
    ...(table === "longtable" ? ["% Needs \\usepackage{longtable}"] : []),
    ...tex.legend,
    ...notes,
    `\\begin{${table}}{rllll}`,
    "Step & Action & Shared & Forbidden & Removed \\\\",
    "\\hline",
    ...rows,
    `\\end{${table}}`,
    "",
  ].join("\n");
}
