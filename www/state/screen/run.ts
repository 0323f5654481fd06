// A run, as what it takes to make it again. Vertices count from 1 in links, as they do on the page.
import type { Schedule } from "../../engine/stepper";
import type { Root } from "../../engine/workers/analysis";
import { ALL_METHODS, DEFAULT_METHOD, SCHEDULE_NAMES } from "../../words/methods";
import { field, group, list, oneOf, parseWhole, type ValueOf, whole } from "./fields";

export type Move = { step: number; vertex: number } & ({ source: number } | { row: string });

/** As asked at a step: why did this row go, why is this vertex empty, or why has this variable its value? */
export type Why = { step: number } & ({ vertex: number; row: string | undefined } | { variable: number });

function parseMove(text: string): Move | undefined {
  const [, step, first, last] = /^(\d+)-(\d{1,8})-(\d{1,8}|[TF]{1,3})$/.exec(text) ?? [];
  if (!step || !first || !last) return undefined;
  if (/[TF]/.test(last)) return { step: Number(step), vertex: Number(first) - 1, row: last };
  return { step: Number(step), source: Number(first) - 1, vertex: Number(last) - 1 };
}

function spellMove(move: Move): string {
  return [move.step, ...("row" in move ? [move.vertex + 1, move.row] : [move.source + 1, move.vertex + 1])].join("-");
}

function spellWhy(why: Why): string {
  if ("variable" in why) return `${why.step}-x${why.variable}`;
  return [why.step, why.vertex + 1, ...(why.row ? [why.row] : [])].join("-");
}

function parseWhy(text: string): Why | undefined {
  const [, at, variable] = /^(\d{1,15})-x([1-9]\d{0,9})$/.exec(text) ?? [];
  if (at && variable) return { step: Number(at), variable: Number(variable) };
  const [, step, vertex, row] = /^(\d{1,15})-([1-9]\d{0,7})(?:-([TF]{1,3}))?$/.exec(text) ?? [];
  return step && vertex ? { step: Number(step), vertex: Number(vertex) - 1, row } : undefined;
}

export function parseVertex(text: string): number | undefined {
  return /^[1-9]\d{0,7}$/.test(text) ? Number(text) - 1 : undefined;
}

export function parseRoot(text: string): Root | undefined {
  const [, vertex, row] = /^([1-9]\d{0,7})-([TF]{1,3})$/.exec(text) ?? [];
  return vertex && row ? { vertex: Number(vertex) - 1, row } : undefined;
}

export function spellRoot({ vertex, row }: Root): string {
  return `${vertex + 1}-${row}`;
}

/** An index, which a link counts from 1. */
export const FROM_ONE = field<number | undefined>(undefined, parseVertex, undefined, (index) => String(index + 1));

/** One row of one vertex. */
export const ROOT = field<Root | undefined>(undefined, parseRoot, undefined, spellRoot);

/** A position in anything that steps. `end` is its last. */
export const STEP = field(
  0,
  (text) => (text === "end" ? Infinity : parseWhole(text)),
  "should be a whole number",
  (step) => (step === Infinity ? "end" : String(step)),
);

/** What the user has done with a run whose method and schedule are given. */
export const PROGRESS = group({
  moves: list(parseMove, spellMove),
  step: STEP,
  /** The vertex in the inspector. */
  vertex: FROM_ONE,
  why: field<Why | undefined>(undefined, parseWhy, undefined, spellWhy),
});

export const RUN = group({
  method: oneOf(ALL_METHODS, DEFAULT_METHOD),
  schedule: oneOf(Object.keys(SCHEDULE_NAMES) as Schedule[], undefined),
  seed: whole(1),
  ...PROGRESS.fields,
});

export type Progress = ValueOf<typeof PROGRESS>;
export type RunState = ValueOf<typeof RUN>;

export const FRESH_RUN = RUN.initial;
