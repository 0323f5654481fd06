// The files that can be made of what is on the stage.
import type { Formula } from "../../engine/formula";
import type { Work } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import { savedRun } from "../../state/address/saved-run";
import type { Opened } from "../../state/opened";
import { screen } from "../../state/screen/screen";
import type { Stage } from "../../state/stage";
import type { Steppable } from "../../state/stepping/steppable";
import { csvOf } from "../../ui/csv";
import { fileName } from "../../ui/download";
import { runSetting } from "../../words/sentence";
import { picturePng, pictureSvg, type Subject } from "./picture";
import { sentencesJson, sentencesLatex } from "./sentences";
import { stepsJson, stepsLatex } from "./steps";
import type { StepRange } from "./video/plan";

export interface Format {
  label: string;
  make: Work<File>;
}

type Content = (signal: AbortSignal) => Promise<BlobPart>;

function format(label: string, title: string, extension: string, content: Content): Format {
  return { label, make: async (signal) => new File([await content(signal)], fileName(title, extension)) };
}

export function savedRunFormat(opened: Opened): Format {
  const { title } = opened.player.formula.source;
  return format("Save the run as a file", title, "nabla.json", () => savedRun(screen.peek(), opened));
}

function pictures(holder: Element, shown: Stage): Format[] {
  const { title, steppable, player } = shown;
  const subject = (): Subject => ({
    holder,
    title,
    steppable,
    setting: player && runSetting(player.options),
  });
  return [
    format("Picture as SVG", title, "svg", (signal) => pictureSvg(subject(), signal)),
    format("Picture as PNG", title, "png", (signal) => picturePng(subject(), signal)),
  ];
}

function clauses({ packed, letter, source: { title } }: Formula): Format[] {
  const dot: Content = (signal) => inSolver((solver) => solver.toDot(packed, letter), signal);
  const dimacs: Content = (signal) => inSolver((solver) => solver.toDimacs(packed), signal);
  return [format("Graph as DOT", title, "dot", dot), format("Formula as DIMACS", title, "cnf", dimacs)];
}

/** A run is exported as its events, and anything else as its sentences. */
function steps(steppable: Steppable, { title, player }: Stage): Format[] {
  const run = player === steppable ? player : undefined;
  return [
    format("Steps as JSON", title, "steps.json", (signal) =>
      run ? stepsJson(run, signal) : sentencesJson(steppable, title, signal),
    ),
    format("Steps as LaTeX", title, "tex", (signal) =>
      run ? stepsLatex(run, signal) : sentencesLatex(steppable, signal),
    ),
  ];
}

export function formatsOf(shown: Stage): Format[] {
  const { title, picture, records, formula, steppable } = shown;
  return [
    ...(picture.current ? pictures(picture.current, shown) : []),
    ...(records ? [format("Data as CSV", title, "csv", () => Promise.resolve(csvOf(records())))] : []),
    ...(formula ? clauses(formula) : []),
    ...(steppable ? steps(steppable, shown) : []),
  ];
}

export function video(holder: Element, steppable: Steppable, title: string, range: StepRange): Work<File> {
  return async (signal, report) => {
    const { film } = await import(/* webpackChunkName: "video" */ "./video/film");
    const made = await film(holder, steppable, range, signal, report);
    return new File([made], fileName(title, made.type.replace("video/", "")));
  };
}
