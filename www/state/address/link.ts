// The link format, version 1. docs/stored-formats.md describes it; every later version must read it.
import { type ExampleName, isExample } from "../../engine/examples";
import type { Method, Schedule } from "../../engine/stepper";
import { METHOD_NAMES, SCHEDULE_NAMES } from "../../words/methods";
import type { Root } from "../../engine/workers/analysis";

const VERSION = 1;
const VIEWS = ["explore", "hole", "learn", "experiment"] as const;
const MODES = ["embed", "present"] as const;

export type View = (typeof VIEWS)[number];

/** What the page shows, apart from the run. */
export interface Place {
  view: View;
  /** A tab or chapter of the view. */
  page?: string | undefined;
  /** The row that the hole explains. */
  root?: Root | undefined;
  mode?: (typeof MODES)[number] | undefined;
}

/** A formula too large for a link is `held` by the tab that opened it. */
export type FormulaAddress = { example: ExampleName } | { title: string; encoded: string } | { held: string };

export type Move = { step: number; vertex: number } & ({ source: number } | { row: string });

export interface RunState {
  method: Method;
  schedule: Schedule | undefined;
  seed: number;
  moves: Move[];
  step: number;
}

export interface Link {
  place: Place;
  formula: FormulaAddress | undefined;
  run: RunState;
  phantomsRevealed: boolean;
}

export const FRESH_RUN: RunState = { method: "part-a", schedule: undefined, seed: 1, moves: [], step: 0 };

type Fields = (name: string) => string | undefined;

function oneOf<Name extends string>(fields: Fields, field: string, names: readonly Name[]): Name | undefined {
  const value = fields(field);
  const name = names.find((known) => known === value);
  if (value !== undefined && !name) throw new Error(`Its ${field} should be one of ${names.join(", ")}.`);
  return name;
}

function whole(fields: Fields, field: string, otherwise: number): number {
  const value = fields(field) ?? String(otherwise);
  if (!/^\d{1,15}$/.test(value)) throw new Error(`Its ${field} should be a whole number.`);
  return Number(value);
}

/** Vertices count from 1 in links, as they do on the page. */
function parseMove(text: string): Move {
  const [, step, first, last] = /^(\d+)-(\d{1,8})-(\d{1,8}|[TF]{1,3})$/.exec(text) ?? [];
  if (!step || !first || !last) throw new Error("One of its moves cannot be read.");
  if (/[TF]/.test(last)) return { step: Number(step), vertex: Number(first) - 1, row: last };
  return { step: Number(step), source: Number(first) - 1, vertex: Number(last) - 1 };
}

export function spellMoves(moves: Move[]): string {
  return moves
    .map((move) =>
      ("row" in move ? [move.step, move.vertex + 1, move.row] : [move.step, move.source + 1, move.vertex + 1]).join(
        "-",
      ),
    )
    .join(".");
}

export function parseRun(fields: Fields): RunState {
  return {
    method: oneOf(fields, "method", Object.keys(METHOD_NAMES) as Method[]) ?? FRESH_RUN.method,
    schedule: oneOf(fields, "schedule", Object.keys(SCHEDULE_NAMES) as Schedule[]),
    seed: whole(fields, "seed", FRESH_RUN.seed),
    moves: (fields("moves") ?? "").split(".").filter(Boolean).map(parseMove),
    step: fields("step") === "end" ? Infinity : whole(fields, "step", 0),
  };
}

function parseFormula(fields: Fields): FormulaAddress | undefined {
  const [example, encoded, held] = [fields("example"), fields("f"), fields("held")];
  if (example !== undefined) {
    if (!isExample(example)) throw new Error(`There is no example called “${example}”.`);
    return { example };
  }
  if (encoded !== undefined) return { title: fields("title") ?? "Shared formula", encoded };
  if (fields("title") !== undefined) throw new Error("Its formula is missing, so it may have been cut short.");
  return held === undefined ? undefined : { held };
}

function parseRoot(text: string | undefined): Root | undefined {
  if (text === undefined) return undefined;
  const [, vertex, row] = /^([1-9]\d{0,7})-([TF]{1,3})$/.exec(text) ?? [];
  if (!vertex || !row) throw new Error("Its root cannot be read.");
  return { vertex: Number(vertex) - 1, row };
}

/** Throws an error that says what is wrong with the link. */
export function parseLink(hash: string): Link {
  const parameters = new URLSearchParams(hash.slice(1));
  const fields: Fields = (name) => parameters.get(name) ?? undefined;
  if (whole(fields, "v", VERSION) !== VERSION) throw new Error("It was made by another version of Nabla.");
  const view = oneOf(fields, "view", VIEWS) ?? "explore";
  return {
    place: { view, page: fields("page"), root: parseRoot(fields("root")), mode: oneOf(fields, "mode", MODES) },
    formula: parseFormula(fields),
    run: parseRun(fields),
    phantomsRevealed: !oneOf(fields, "phantoms", ["hidden"]),
  };
}

export function spellLink({ place, formula, run, phantomsRevealed }: Link): string {
  // The formula goes last, so that a link that is cut short fails its checksum rather than opening wrongly.
  const fields = {
    v: VERSION,
    title: formula && "title" in formula && formula.title,
    example: formula && "example" in formula && formula.example,
    view: place.view !== "explore" && place.view,
    page: place.page,
    root: place.root && `${place.root.vertex + 1}-${place.root.row}`,
    mode: place.mode,
    phantoms: !phantomsRevealed && "hidden",
    method: run.method !== FRESH_RUN.method && run.method,
    schedule: run.schedule,
    seed: run.seed !== FRESH_RUN.seed && String(run.seed),
    moves: spellMoves(run.moves),
    step: run.step === Infinity ? "end" : run.step,
    held: formula && "held" in formula && formula.held,
    f: formula && "encoded" in formula && formula.encoded,
  };
  const given = Object.entries(fields).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return `#${new URLSearchParams(given).toString()}`;
}
