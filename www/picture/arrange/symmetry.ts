// Finds automorphisms of a small graph, by colour refinement and backtracking.
import { randomLcg } from "d3-random";
import type { Edge } from "../../engine/stepper";
import { shuffled } from "../../engine/shuffled";

/** For each vertex, the one that it goes to. */
export type Permutation = number[];

const SAMPLES = 40;
/** A search for one symmetry gives up after placing this many vertices. */
const PLACEMENTS = 600;

/** Two rounds of colour refinement, starting from the degrees. A symmetry keeps each vertex's kind. */
function kindsOf(neighbours: Set<number>[]): number[] {
  let kinds = neighbours.map(({ size }) => size);
  for (let round = 0; round < 2; round++) {
    const before = kinds;
    const keys = neighbours.map((own, vertex) => [before[vertex], ...[...own].map((one) => before[one]).sort()].join());
    kinds = keys.map((key) => keys.indexOf(key));
  }
  return kinds;
}

/** Breadth first, so that each vertex's image is narrowed down by one before it. */
function searchOrder(neighbours: Set<number>[]): number[] {
  const order = new Set<number>();
  for (const start of neighbours.keys()) {
    order.add(start);
    for (const vertex of order) neighbours[vertex]?.forEach((next) => order.add(next));
  }
  return [...order];
}

export function cyclesOf(permutation: Permutation): number[][] {
  const seen = new Set<number>();
  return permutation.flatMap((_, start) => {
    const cycle: number[] = [];
    for (let vertex = start; !seen.has(vertex); vertex = permutation[vertex] as number) {
      seen.add(vertex);
      cycle.push(vertex);
    }
    return cycle.length > 0 ? [cycle] : [];
  });
}

/** A seeded sample of the symmetries, with their powers. It leaves out the identity. */
export function symmetriesOf(count: number, edges: Edge[]): Permutation[] {
  const neighbours = Array.from({ length: count }, () => new Set<number>());
  for (const { first, second } of edges) {
    neighbours[first]?.add(second);
    neighbours[second]?.add(first);
  }
  const kinds = kindsOf(neighbours);
  if (new Set(kinds).size === count) return [];
  const order = searchOrder(neighbours);
  const random = randomLcg(0.25);
  const joined = (one: number, other: number): boolean => neighbours[one]?.has(other) === true;

  const sample = (): Permutation | undefined => {
    const candidates = shuffled(order, random);
    const images: number[] = [];
    let placements = 0;
    const extend = (): boolean => {
      const vertex = order[images.length];
      if (vertex === undefined) return true;
      return candidates.some((image) => {
        if (kinds[image] !== kinds[vertex] || images.includes(image)) return false;
        const keepsEdges = images.every((other, at) => joined(image, other) === joined(vertex, order[at] as number));
        if (!keepsEdges || placements++ > PLACEMENTS) return false;
        images.push(image);
        if (extend()) return true;
        images.pop();
        return false;
      });
    };
    return extend() ? neighbours.map((_, vertex) => images[order.indexOf(vertex)] as number) : undefined;
  };

  const found = new Map<string, Permutation>();
  for (let tries = 0; tries < SAMPLES; tries++) {
    const symmetry = sample();
    if (!symmetry) continue;
    let power = symmetry;
    for (let exponent = 1; exponent <= count && power.some((image, vertex) => image !== vertex); exponent++) {
      found.set(power.join(), power);
      power = power.map((image) => symmetry[image] as number);
    }
  }
  return [...found.values()];
}
