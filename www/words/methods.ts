// The page's one table of methods. The engine's types name them, so a method that is missing here does not compile.
import type { DpllMethod, Method, Schedule } from "../engine/stepper";

export type AnyMethod = Method | DpllMethod;

/**
 * What a method does once propagation has stopped.
 * - `none`: it ends.
 * - `final`: it chooses, and never goes back.
 * - `backtracking`: it chooses, and undoes a choice that fails.
 * - `trials`: it tries one row at a time, and undoes each trial.
 */
export type Choices = "none" | "final" | "backtracking" | "trials";

interface Traits {
  name: string;
  choices: Choices;
  /** Whose method it is, where a reader might take it for the paper's. */
  credit?: string;
}

/** It removes rows from the vertices of the graph, and starts with Part A. */
interface GraphTraits extends Traits {
  kind: "graph";
  /** What to offer at a dead end. */
  fallback?: Method;
}

/** It gives values to the variables of the clauses. */
interface ClauseTraits extends Traits {
  kind: "clauses";
  /** What to offer when it is stuck. */
  fallback?: DpllMethod;
  /** The method on the graph that is most like it. */
  counterpart: Method;
}

export const ROOTED_CREDIT = "Rooted is our interpretation of the addendum, which does not define its repair.";

/** In the order of the menu. */
export const METHODS: Record<Method, GraphTraits> & Record<DpllMethod, ClauseTraits> = {
  "part-a": { kind: "graph", name: "Part A", choices: "none" },
  "part-b": { kind: "graph", name: "Part B", choices: "final", fallback: "search" },
  search: { kind: "graph", name: "Search", choices: "backtracking" },
  rooted: { kind: "graph", name: "Rooted", choices: "trials", credit: ROOTED_CREDIT },
  "unit-propagation": {
    kind: "clauses",
    name: "Unit propagation",
    choices: "none",
    fallback: "dpll",
    counterpart: "part-a",
  },
  dpll: { kind: "clauses", name: "DPLL", choices: "backtracking", counterpart: "search" },
};

export const ALL_METHODS = Object.keys(METHODS) as AnyMethod[];
export const GRAPH_METHODS = ALL_METHODS.filter(isGraphMethod);
export const DEFAULT_METHOD = "part-a" satisfies Method;

export function isGraphMethod(method: AnyMethod): method is Method {
  return METHODS[method].kind === "graph";
}

export function makesChoices(method: AnyMethod): boolean {
  return METHODS[method].choices !== "none";
}

export const SCHEDULE_NAMES: Record<Schedule, string> = {
  sweep: "Sweep",
  worklist: "Worklist",
  random: "Random",
  "by-hand": "By hand",
};
