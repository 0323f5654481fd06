// What the engine makes of the two maps. A country's variable is true if it is red.
import { Formula } from "../../engine/formula";
import { count, has } from "../../engine/rows";
import type { Verdict } from "../../engine/stepper";
import { type Ring, type RingWalk, unfold, walkOn } from "../../parts/ring/ring";
import type { Application } from "../../words/sentence";
import { type Colouring, type Country, FOUR, sidesOf, THREE } from "./island";

/** A map as Part A sees it. Vertex `i` is border `i`. */
export interface Tested {
  countries: Country[];
  formula: Formula;
  ring: Ring;
  removed: number;
  verdict: Verdict;
}

/** The tables at one moment of a run, and the application that led to it. */
export interface Moment {
  rows: Uint8Array;
  event?: Application;
}

export interface Evidence {
  three: Tested;
  four: Tested;
  /** With one country fixed to red: at the start, and after each of its borders has met the third. */
  fixing: [Moment, Moment, Moment];
  walk: RingWalk;
  /** Of the four countries. */
  solution: Colouring;
}

function formulaOf(countries: Country[], red?: Country): Formula {
  const border = (sides: Country[]): string => {
    const differ = sides.join(" xor ");
    // As one statement, so that the fixed colour stays in the border's own table.
    return red && sides.includes(red) ? `not (not ${red} or not (${differ}))` : differ;
  };
  const content = countries.map((_, index) => border(sidesOf(countries, index))).join("\n");
  return Formula.builtIn({ title: "The map", content, encoding: "direct" });
}

export function rowsLeft(rows: Uint8Array, border: number): number {
  return count(rows[border] ?? 0, 2);
}

export function isLeft(rows: Uint8Array, border: number, row: string): boolean {
  return has(rows[border] ?? 0, row);
}

/** The colours that a row of a border gives to its two countries. */
export function coloursIn({ formula }: Tested, border: number, row: string): Colouring {
  return Object.fromEntries(
    formula
      .variablesOf(border)
      .map((variable, column) => [formula.name(variable), row[column] === "T" ? "red" : "blue"]),
  );
}

function tested(countries: Country[]): Tested {
  const formula = formulaOf(countries);
  const run = formula.instance.run();
  let removed = 0;
  for (let event = run.step(); event; event = run.step()) removed += event.removed.length;
  return { countries, formula, ring: unfold(formula, [...countries.keys()]), removed, verdict: run.verdict };
}

function fixing(country: Country): Evidence["fixing"] {
  const run = formulaOf(THREE, country).instance.run({ schedule: "by-hand" });
  const next = THREE.indexOf(country);
  const applied = (source: number): Moment => {
    run.apply(source % THREE.length, (next + 1) % THREE.length);
    return { rows: run.rows(), event: run.event() as Application };
  };
  return [{ rows: run.rows() }, applied(next), applied(next + 2)];
}

function solutionOf({ formula }: Tested): Colouring {
  const run = formula.instance.run({ method: "search" });
  run.runToEnd();
  return Object.fromEntries(
    Array.from(run.model() ?? [], (literal) => [formula.name(Math.abs(literal)), literal > 0 ? "red" : "blue"]),
  );
}

export function evidenceFor(fixed: Country): Evidence {
  const three = tested(THREE);
  const four = tested(FOUR);
  const row = three.ring[0]?.rows.find((one) => coloursIn(three, 0, one).North === "red") ?? "";
  const walk = walkOn(three.formula, three.ring, { vertex: 0, row }, 1);
  return { three, four, fixing: fixing(fixed), walk, solution: solutionOf(four) };
}
