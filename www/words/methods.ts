import type { DpllMethod, Method, Schedule } from "../engine/stepper";

export const METHOD_NAMES: Record<Method, string> = {
  "part-a": "Part A",
  "part-b": "Part B",
  search: "Search",
  rooted: "Rooted",
};

export const DPLL_NAMES: Record<DpllMethod, string> = { "unit-propagation": "Unit propagation", dpll: "DPLL" };

/** The paper's methods, and then those that they are compared with. */
export const ALL_METHOD_NAMES = { ...METHOD_NAMES, ...DPLL_NAMES };

export function isDpllMethod(method: string): method is DpllMethod {
  return Object.hasOwn(DPLL_NAMES, method);
}

export const SCHEDULE_NAMES: Record<Schedule, string> = {
  sweep: "Sweep",
  worklist: "Worklist",
  random: "Random",
  "by-hand": "By hand",
};

export const ROOTED_CREDIT = "Rooted is our reading of the addendum, which does not define its repair.";
