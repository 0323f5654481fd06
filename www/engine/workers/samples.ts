// Generated formulas, and the measurements that the experiments make on them.
import {
  Instance,
  type Method,
  parityFormula,
  pigeonholeFormula,
  randomFormula,
  ringFormula,
} from "../../../pkg/nabla_sat";
import { using } from "./using";

export { colouringFormula, sudokuFormula } from "../../../pkg/nabla_sat";

export interface RandomRecipe {
  family: "random";
  variables: number;
  clauses: number;
  seed: number;
}

export type Recipe =
  | RandomRecipe
  | { family: "ring"; links: number; twisted: boolean }
  | { family: "parity"; rungs: number; seed: number }
  | { family: "pigeonhole"; holes: number };

export type Refuter = Method | "exact" | "width-3" | "width-4";
export type TimedSchedule = "sweep" | "random" | "worklist";

export function generate(recipe: Recipe): string {
  switch (recipe.family) {
    case "random":
      return randomFormula(recipe.variables, recipe.clauses, recipe.seed);
    case "ring":
      return ringFormula(recipe.links, recipe.twisted);
    case "parity":
      return parityFormula(recipe.rungs, recipe.seed);
    case "pigeonhole":
      return pigeonholeFormula(recipe.holes);
  }
}

function refutes(instance: Instance, method: Refuter): boolean {
  if (method !== "width-3" && method !== "width-4")
    return using(instance.solve(method), (report) => report.answer === "UNSAT");
  const { answer, tooLarge } = instance.widths({ upTo: method === "width-3" ? 3 : 4 });
  if (tooLarge) throw new Error(tooLarge);
  return answer === "UNSAT";
}

/** For each formula, those of the methods that refute it. */
export function refuters(recipes: Recipe[], methods: Refuter[]): Refuter[][] {
  return recipes.map((recipe) =>
    using(new Instance(generate(recipe)), (instance) => methods.filter((method) => refutes(instance, method))),
  );
}

/** What Part A costs on one formula. The worklist looks at every vertex once even if it then applies nothing. */
export function cost(recipe: RandomRecipe, schedule: TimedSchedule): { applications: number; looks: number } {
  return using(new Instance(generate(recipe)), (instance) =>
    using(instance.run({ schedule, seed: recipe.seed }), (run) => {
      run.runToEnd();
      const firstPass = schedule === "worklist" ? instance.summary().vertices : 0;
      return { applications: run.applications, looks: run.looks + firstPass };
    }),
  );
}
