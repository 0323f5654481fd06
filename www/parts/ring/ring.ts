// A cycle of the instance graph, unfolded: each vertex as its admissible rows, joined where they support each other.
import type { Formula } from "../../engine/formula";
import { bitsOf } from "../../engine/rows";
import type { Support, Walk } from "../../engine/stepper";
import type { Root } from "../../engine/workers/analysis";

export interface RingNode {
  vertex: number;
  /** From the outside in. */
  rows: string[];
  /** To the next node's rows. */
  supports: Support[];
  shared: number[];
  /** All its admissible rows, as a byte. */
  admissible: number;
  /** How many admissible rows are left out, since the walk does not reach them. */
  unreached: number;
}

export type Ring = RingNode[];
type Walkable = Pick<Formula, "instance">;

/** A walk from one row of a ring. Stop `i` is at node `(start + i × direction) mod length`. */
export interface RingWalk extends Walk {
  start: number;
  direction: 1 | -1;
  root: Root;
}

/** The index, wrapped round the ring. */
export function around(ring: unknown[], index: number): number {
  return ((index % ring.length) + ring.length) % ring.length;
}

export function nodeAt(ring: Ring, index: number): RingNode {
  return ring[around(ring, index)] as RingNode;
}

/** Each node's rows are ordered like those that support them, which leaves any twist to the last stretch. */
function inLanes(nodes: Ring): Ring {
  const ring: Ring = [];
  for (const node of nodes) {
    const before = ring.at(-1);
    const lane = (row: string): number => {
      const lanes = before?.supports.filter(({ to }) => to === row).map(({ from }) => before.rows.indexOf(from)) ?? [];
      return lanes.reduce((sum, one) => sum + one / lanes.length, 0);
    };
    ring.push({ ...node, rows: node.rows.toSorted((a, b) => lane(a) - lane(b)) });
  }
  return ring;
}

export function unfold({ instance }: Walkable, cycle: number[]): Ring {
  return inLanes(
    cycle.map((vertex, index) => {
      const next = cycle[around(cycle, index + 1)] ?? vertex;
      const shared = [...instance.sharedVariables(vertex, next)];
      const rows = instance.steadyRows(vertex);
      return {
        vertex,
        rows,
        supports: instance.supports(vertex, next),
        shared,
        admissible: bitsOf(...rows),
        unreached: 0,
      };
    }),
  );
}

/**
 * With more than two rows a vertex the supports are a tangle, and later laps say nothing that the first does not.
 * This keeps the first lap, and the rows and supports that it takes.
 */
export function untangled(ring: Ring, whole: RingWalk): Walked {
  if (ring.every(({ rows }) => rows.length <= 2)) return { ring, walk: whole };
  const stops = whole.stops.slice(0, ring.length + 1);
  const walk = { ...whole, stops, homeAfter: whole.homeAfter === 1 ? 1 : undefined };
  const nodes = ring.map((node, index): RingNode => {
    const stop = around(ring, (index - walk.start) * walk.direction);
    const here = stops[stop] ?? [];
    const home = (stop === 0 ? stops.at(-1) : undefined) ?? [];
    const rows = [...new Set([...here, ...home])];
    // The supports lead to the next node, which a reversed walk has been at before this one.
    const isForwards = walk.direction > 0;
    const near = isForwards || stop > 0 ? here : home;
    const far = stops[isForwards ? stop + 1 : around(ring, stop - 1)];
    const supports = node.supports.filter(({ from, to }) => near.includes(from) && far?.includes(to));
    return { ...node, rows, supports, unreached: node.rows.length - rows.length };
  });
  return { ring: inLanes(nodes), walk };
}

/** Whether a node has two supports to the next, and they cross. */
export function isTwisted(ring: Ring, node: number): boolean {
  const { rows, supports } = nodeAt(ring, node);
  const next = nodeAt(ring, node + 1);
  const [first, second] = supports;
  if (!first || !second || supports.length > 2) return false;
  const orderHere = rows.indexOf(first.from) - rows.indexOf(second.from);
  const orderNext = next.rows.indexOf(first.to) - next.rows.indexOf(second.to);
  return orderHere * orderNext < 0;
}

/** Twins may have different rows at a vertex. The root stands for the one in the same lane of each. */
function counterpart(root: Root, ring: Ring, twins: Ring[]): Root {
  const rowsOf = (twin: Ring): string[] => twin.find(({ vertex }) => vertex === root.vertex)?.rows ?? [];
  const owner = [ring, ...twins].find((twin) => rowsOf(twin).includes(root.row)) ?? ring;
  return { ...root, row: rowsOf(ring)[rowsOf(owner).indexOf(root.row)] ?? root.row };
}

export function walkOn({ instance }: Walkable, ring: Ring, root: Root, direction: 1 | -1): RingWalk {
  const start = ring.findIndex(({ vertex }) => vertex === root.vertex);
  const cycle = ring.map((_, stop) => nodeAt(ring, start + stop * direction).vertex);
  return { ...instance.walk(cycle, root.row), start, direction, root };
}

export interface WalkRequest {
  cycle: number[];
  root: Root;
  /** The row that the reader has picked in place of the root. */
  from: Root | undefined;
  reversed: boolean;
}

export interface Walked {
  ring: Ring;
  walk: RingWalk;
}

/** The same walk on each of some formulas that have the cycle. */
export function walksOf(formulas: Walkable[], { cycle, root, from, reversed }: WalkRequest): Walked[] {
  const twins = formulas.map((formula) => unfold(formula, cycle));
  // A link may name a row that this ring does not have.
  const hasRow = (ring: Ring): boolean =>
    ring.some(({ vertex, rows }) => vertex === from?.vertex && rows.includes(from.row));
  const start = from && twins.some(hasRow) ? from : root;
  return formulas.map((formula, index) => {
    const whole = twins[index] as Ring;
    return untangled(whole, walkOn(formula, whole, counterpart(start, whole, twins), reversed ? -1 : 1));
  });
}

/** The stop `first`, and those that are whole laps later, up to `last`. */
export function onEachLap(ring: Ring, first: number, last: number): number[] {
  const laps = Math.max(0, Math.floor((last - first) / ring.length) + 1);
  return Array.from({ length: laps }, (_, lap) => first + lap * ring.length);
}

export function nodeOfStop(ring: Ring, { start, direction }: RingWalk, stop: number): number {
  return around(ring, start + stop * direction);
}
