// A cycle of the instance graph, unfolded: each vertex as its admissible rows, joined where they support each other.
import type { Formula } from "../../engine/formula";
import type { Support, Walk } from "../../engine/stepper";
import type { Root } from "../../engine/workers/analysis";

export interface Station {
  vertex: number;
  /** From the outside in. */
  rows: string[];
  /** To the next station's rows. */
  threads: Support[];
  shared: number[];
}

export type Ring = Station[];

/** A walk from one row of a ring. Stop `i` is at station `(start + i × direction) mod length`. */
export interface RingWalk extends Walk {
  start: number;
  direction: 1 | -1;
  root: Root;
}

export function around(ring: unknown[], index: number): number {
  return ((index % ring.length) + ring.length) % ring.length;
}

export function stationAt(ring: Ring, index: number): Station {
  return ring[around(ring, index)] as Station;
}

/** Each station's rows are ordered like those that support them, which leaves any twist to the last stretch. */
export function unfold({ instance }: Formula, cycle: number[]): Ring {
  const ring: Ring = [];
  for (const [index, vertex] of cycle.entries()) {
    const [before, next] = [ring.at(-1), cycle[around(cycle, index + 1)] ?? vertex];
    const lane = (row: string): number => {
      const lanes = before?.threads.filter(({ to }) => to === row).map(({ from }) => before.rows.indexOf(from)) ?? [];
      return lanes.reduce((sum, one) => sum + one / lanes.length, 0);
    };
    const rows = instance.steadyRows(vertex).sort((a, b) => lane(a) - lane(b));
    ring.push({
      vertex,
      rows,
      threads: instance.supports(vertex, next),
      shared: [...instance.sharedVariables(vertex, next)],
    });
  }
  return ring;
}

/** Whether a station has two threads to the next, and they cross. */
export function isTwisted(ring: Ring, station: number): boolean {
  const [{ rows, threads }, next] = [stationAt(ring, station), stationAt(ring, station + 1)];
  const [first, second] = threads;
  if (!first || !second || threads.length > 2) return false;
  return (
    (rows.indexOf(first.from) - rows.indexOf(second.from)) *
      (next.rows.indexOf(first.to) - next.rows.indexOf(second.to)) <
    0
  );
}

/** Twins may have different rows at a vertex. The root stands for the one in the same lane of each. */
export function counterpart(root: Root, ring: Ring, twins: Ring[]): Root {
  const rowsOf = (twin: Ring): string[] => twin.find(({ vertex }) => vertex === root.vertex)?.rows ?? [];
  const owner = [ring, ...twins].find((twin) => rowsOf(twin).includes(root.row)) ?? ring;
  return { ...root, row: rowsOf(ring)[rowsOf(owner).indexOf(root.row)] ?? root.row };
}

export function walkOn({ instance }: Formula, ring: Ring, root: Root, direction: 1 | -1): RingWalk {
  const start = ring.findIndex(({ vertex }) => vertex === root.vertex);
  const cycle = ring.map((_, stop) => stationAt(ring, start + stop * direction).vertex);
  return { ...instance.walk(cycle, root.row), start, direction, root };
}

export function stationOfStop(ring: Ring, { start, direction }: RingWalk, stop: number): number {
  return around(ring, start + stop * direction);
}
