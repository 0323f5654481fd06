// Formulas for the exercises: drawn from a seed until the engine finds one that suits the question.
import { randomInt, randomLcg } from "d3-random";
import { Instance, pigeonholeFormula, proofLimits, randomFormula } from "../../../pkg/nabla_sat";
import type { Method, ProofKind, ProofSize } from "../../../pkg/nabla_sat";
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

/** Says that an odd number of the literals are true. */
function oddOf([first = 0, ...others]: number[]): number[][] {
  if (others.length === 0) return [[first]];
  const [second = 0, ...rest] = others;
  return [
    ...oddOf(others).map((clause) => [first, ...clause]),
    ...oddOf([-second, ...rest]).map((clause) => [-first, ...clause]),
  ];
}

/** Six rules on two or three of seven variables: mostly odd or even counts, which can be merged in the head. */
function rules(draw: Draw): string {
  const rule = (): number[][] => {
    const [variables, width] = [new Set<number>(), 2 + draw(2)];
    while (variables.size < width) variables.add(1 + draw(7));
    const literals = [...variables].map((variable) => signed(variable, draw));
    return draw(5) === 0 ? [literals] : oddOf(literals);
  };
  return JSON.stringify(Array.from({ length: 6 }, rule).flat());
}

function isWrongYes(instance: Instance): boolean {
  return lend(instance.solve("exact"), ({ verdict, answer }) => verdict === "affirmed" && answer === "UNSAT");
}

function fallsToOneSplit(instance: Instance): boolean {
  const run = { kind: "propagate" } as const;
  return instance
    .variables()
    .some((variable) => instance.proveByHand([{ kind: "split", variable }, run, run]).complete);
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
  /** A wrong yes with a sparse graph, which takes some thought to prove wrong. */
  fooling: {
    make: rules,
    suits: (instance: Instance): boolean => {
      const { vertices, edges } = instance.summary();
      return (
        vertices === 6 && edges <= 10 && isWrongYes(instance) && !isUnsteady(instance) && !fallsToOneSplit(instance)
      );
    },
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

/** How each method fares on putting pigeons into one box too few. */
export interface PigeonTrial {
  pigeons: number;
  variables: number;
  /** Whether it refutes the formula. */
  partA: boolean;
  rooted: boolean;
  /** Of the proof by cases that was found. */
  cases: number;
  /** The most variables in a vertex of the proof by merges, if one was found with at most `widest`. */
  width: number | undefined;
  widest: number;
}

export function tryPigeons(flocks: number[]): PigeonTrial[] {
  return flocks.map((pigeons) =>
    lend(new Instance(pigeonholeFormula(pigeons - 1)), (instance) => {
      const refutes = (method: Method): boolean => lend(instance.solve(method), ({ answer }) => answer === "UNSAT");
      const sizeBy = (by: ProofKind): ProofSize | undefined => lend(instance.prove({ by }), (proof) => proof.size());
      const cases = sizeBy("cases")?.cases;
      if (cases === undefined) throw new Error(`No proof by cases was found for ${pigeons} pigeons.`);
      return {
        pigeons,
        variables: instance.summary().variables,
        partA: refutes("part-a"),
        rooted: refutes("rooted"),
        cases,
        width: sizeBy("merges")?.width,
        widest: proofLimits().width,
      };
    }),
  );
}
