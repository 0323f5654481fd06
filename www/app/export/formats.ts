import { savedRun } from "../../state/address/saved-run";
import { opened } from "../../state/opened";
import { screen } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { inSolver } from "../../engine/workers/pools";
import { picturePng, pictureSvg } from "./picture";
import { namesOf, stepsJson, stepsLatex } from "./steps";

export interface Format {
  label: string;
  extension: string;
  make: (player: Player, signal: AbortSignal) => Promise<Blob | string>;
}

function dot({ formula }: Player, signal: AbortSignal): Promise<string> {
  const names = namesOf(formula, Array(formula.summary.vertices).keys());
  return inSolver((solver) => solver.toDot(formula.packed, names), signal);
}

function dimacs({ formula }: Player, signal: AbortSignal): Promise<string> {
  return inSolver((solver) => solver.toDimacs(formula.packed), signal);
}

export const SAVED_RUN: Format = {
  label: "Save the run as a file",
  extension: "nabla.json",
  make: (player) => savedRun(screen.peek(), opened.peek() ?? { player }),
};

export const EXPORTS: Format[] = [
  { label: "Picture as SVG", extension: "svg", make: pictureSvg },
  { label: "Picture as PNG", extension: "png", make: picturePng },
  { label: "Graph as DOT", extension: "dot", make: dot },
  { label: "Formula as DIMACS", extension: "cnf", make: dimacs },
  { label: "Steps as JSON", extension: "steps.json", make: stepsJson },
  { label: "Steps as LaTeX", extension: "tex", make: stepsLatex },
];
