import type { Method, Schedule } from "../engine/stepper";

export const METHOD_NAMES: Record<Method, string> = {
  "part-a": "Part A",
  "part-b": "Part B",
  search: "Search",
  rooted: "Rooted",
};

export const SCHEDULE_NAMES: Record<Schedule, string> = {
  sweep: "Sweep",
  worklist: "Worklist",
  random: "Random",
  "by-hand": "By hand",
};

export const ROOTED_CREDIT = "Rooted is our reading of the addendum, which does not define its repair.";
