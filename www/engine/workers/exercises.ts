// Formulas for the exercises: drawn from a seed until the engine finds one that suits the question.
import { randomInt, randomLcg } from "d3-random";
import { Instance, randomFormula } from "../../../pkg/nabla_sat";
import { lend } from "./lend";

type Draw = (below: number) => number;

/** A cycle of two-variable vertices, small enough to reason about by hand. */
function cycle(length: number, link: (first: number, second: number) => number[][]): string {
  const variables = Array.from({ length }, (_, index) => index + 1);
  return JSON.stringify(variables.flatMap((variable) => link(variable, (variable % length) + 1)));
}

const signed = (variable: number, draw: Draw): number => (draw(2) === 0 ? variable : -variable);

function isUnsteady(instance: Instance): boolean {
  return lend(instance.run({ schedule: "worklist" }), (run) => run.step() !== undefined);
}

const KINDS = {
  /** Some application removes a row, and the tables fit on a screen. */
  unsteady: {
    make: (draw: Draw): string => randomFormula(5, 12, draw(2 ** 31)),
    suits: (instance: Instance): boolean => instance.summary().vertices <= 5 && isUnsteady(instance),
  },
  /** Equalities and inequalities round a cycle. */
  affirmed: {
    make: (draw: Draw): string =>
      cycle(4 + draw(2), (first, second) => {
        const other = signed(second, draw);
        return [
          [first, other],
          [-first, -other],
        ];
      }),
    suits: (instance: Instance): boolean => lend(instance.solve("part-a"), (report) => report.verdict === "affirmed"),
  },
  /** Satisfiable, and with a phantom. */
  haunted: {
    make: (draw: Draw): string => cycle(3 + draw(2), (first, second) => [[signed(first, draw), signed(second, draw)]]),
    suits: (instance: Instance): boolean =>
      instance.phantoms()?.some((rows) => rows !== 0) === true &&
      !isUnsteady(instance) &&
      lend(instance.solve("exact"), (report) => report.answer === "SAT"),
  },
};

export type ExerciseFormula = keyof typeof KINDS;

export function exerciseFormula(kind: ExerciseFormula, seed: number): string {
  // Neighbouring seeds would otherwise start the generator on nearly the same number.
  const integers = randomInt.source(randomLcg(Math.imul(seed, 0x9e3779b1) >>> 0));
  const draw: Draw = (below) => integers(below)();
  for (;;) {
    const text = KINDS[kind].make(draw);
    if (lend(new Instance(text), KINDS[kind].suits)) return text;
  }
}

/** A model in which these literals are true, if there is one. */
export function modelWith(packed: Uint8Array, literals: number[]): Int32Array | undefined {
  const clauses = lend(Instance.unpack(packed), (instance) =>
    Array.from({ length: instance.summary().clauses }, (_, index) => [...instance.clause(index)]),
  );
  const text = JSON.stringify([...clauses, ...literals.map((literal) => [literal])]);
  return lend(new Instance(text), (instance) => lend(instance.solve("exact"), (report) => report.model()));
}
