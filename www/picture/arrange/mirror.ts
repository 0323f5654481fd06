// Finds the symmetry that a drawing nearly has, and turns the drawing to suit it.
import { cheapest, mean, type Point } from "../../engine/layout/geometry";
import type { Permutation } from "./symmetry";
import type { Mirror } from "../../engine/stepper";

/** A mirror must pair off this share of the vertices, since the others all stand on its axis. */
const LEAST_PAIRED = 0.45;
const POWER_ITERATIONS = 12;

const dot = (one: Point, other: Point): number => one.x * other.x + one.y * other.y;

/** The unit vector along which these vectors reach farthest, by power iteration. */
function mainDirection(vectors: Point[]): Point {
  let direction = { x: 0.8, y: 0.6 };
  for (let round = 0; round < POWER_ITERATIONS; round++) {
    const before = direction;
    const { x, y } = mean(vectors.map((one) => ({ x: one.x * dot(one, before), y: one.y * dot(one, before) })));
    const length = Math.sqrt(x * x + y * y);
    if (length > 0) direction = { x: x / length, y: y / length };
  }
  return direction;
}

/** The symmetries that only swap pairs of vertices, and enough of them for a mirror. */
export function swapsAmong(symmetries: Permutation[]): Permutation[] {
  return symmetries.filter((twins) => {
    const paired = twins.filter((twin, vertex) => twin !== vertex).length;
    return paired >= LEAST_PAIRED * twins.length && twins.every((twin, vertex) => twins[twin] === vertex);
  });
}

/** The reflection that suits the points best, about either axis, and the best half turn. Each has points to start from. */
export function mirrorsOf(swaps: Permutation[], drawn: Point[]): { mirror: Mirror; points: Point[] }[] {
  const centre = mean(drawn);
  const points = drawn.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  const misfit = (turned: Point[], twins: Permutation, down: 1 | -1): number =>
    turned.reduce((sum, point, vertex) => {
      const twin = turned[twins[vertex] as number] as Point;
      const miss = { x: point.x + twin.x, y: point.y - down * twin.y };
      return sum + dot(miss, miss);
    }, 0);
  const reflections = swaps.map((twins) => {
    const twinOf = (vertex: number): Point => points[twins[vertex] as number] as Point;
    const across = mainDirection(points.map(({ x, y }, at) => ({ x: x - twinOf(at).x, y: y - twinOf(at).y })));
    return {
      twins,
      turned: points.map((point) => ({ x: dot(point, across), y: across.x * point.y - across.y * point.x })),
    };
  });
  const reflection = cheapest(reflections, ({ twins, turned }) => misfit(turned, twins, 1));
  const halfTurns = swaps.filter((twins) => twins.filter((twin, vertex) => twin === vertex).length <= 1);
  const halfTurn = cheapest(halfTurns, (twins) => misfit(points, twins, -1));

  const found: ReturnType<typeof mirrorsOf> = [];
  if (reflection) {
    const { twins, turned } = reflection;
    found.push({ mirror: { twins, negated: [true, false] }, points: turned });
    found.push({ mirror: { twins, negated: [false, true] }, points: turned.map(({ x, y }) => ({ x: y, y: x })) });
  }
  if (halfTurn) found.push({ mirror: { twins: halfTurn, negated: [true, true] }, points });
  return found;
}
