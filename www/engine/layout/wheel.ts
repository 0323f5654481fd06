// A ring round a hub, which springs alone would draw with the hub on the rim.
import { level } from "../rows";
import { type Edge, ORIGIN, type Point, polar } from "./geometry";
import { neighboursOf } from "./springs";

/** A longer ring would leave its vertices too small, and is better off with the springs. */
const LONGEST_RIM = 16;

/** The other vertices in order, if without the hub they form one cycle. */
function rimRound(hub: number, neighbours: number[][]): number[] | undefined {
  const alongRim = neighbours.map((all) => all.filter((other) => other !== hub));
  if (alongRim.some((sides, vertex) => vertex !== hub && sides.length !== 2)) return undefined;
  const rim = new Set([hub === 0 ? 1 : 0]);
  for (const vertex of rim) {
    const next = alongRim[vertex]?.find((other) => !rim.has(other));
    if (next !== undefined) rim.add(next);
  }
  return rim.size === neighbours.length - 1 ? [...rim] : undefined;
}

/**
 * The hub is joined to every other vertex. Of four vertices each may be, and then it is the one that starts with the
 * fewest rows, since it imposes on the rest. If no vertex stands out, there is no hub.
 */
export function wheelOf(count: number, edges: Edge[], rows: Uint8Array): { points: Point[]; hub: number } | undefined {
  if (count < 4 || count > LONGEST_RIM + 1) return undefined;
  const neighbours = neighboursOf(count, edges);
  const joinedToAll = [...neighbours.keys()].filter((vertex) => neighbours[vertex]?.length === count - 1);
  const rowsAt = (vertex: number): number => level(rows[vertex] ?? 0);
  const hub = joinedToAll.find((vertex) =>
    joinedToAll.every((other) => other === vertex || rowsAt(vertex) < rowsAt(other)),
  );
  const rim = hub === undefined ? undefined : rimRound(hub, neighbours);
  if (hub === undefined || !rim) return undefined;
  const turn = (2 * Math.PI) / rim.length;
  const radius = Math.max(1, 0.5 / Math.sin(turn / 2));
  // No vertex stands at the very top, where it would cost height.
  const place = (vertex: number): Point => polar(radius, (rim.indexOf(vertex) - 0.5) * turn);
  return { hub, points: neighbours.map((_, vertex) => (vertex === hub ? ORIGIN : place(vertex))) };
}
