// Places the vertices so that distances in the picture follow distances in the graph. No chance is involved.
import { forceCollide, forceLink, forceSimulation } from "d3-force";
import { randomLcg } from "d3-random";
import { distance, type Edge, type Point } from "./geometry";
import { atUnitSpacing, levelled, untidiness } from "./polish";
import { type Spring, springsOf } from "./springs";

/** Nearly all vertices are at least one unit apart. The edges are sorted, shortest first. */
export interface Layout {
  points: Point[];
  edges: Uint32Array;
}

const TRIES_UP_TO_EDGES = 200;
const TRIES_UP_TO_VERTICES = 60;
const TRIES = 12;

function settle(start: Point[], springs: Spring[]): Point[] {
  const nodes = start.map((point) => ({ ...point }));
  const links = forceLink<Point, Spring>(springs.map((spring) => ({ ...spring })))
    .distance((spring) => spring.length)
    .strength((spring) => spring.strength);
  const simulation = forceSimulation(nodes).stop().velocityDecay(0.3).force("links", links);
  // Collisions come late, since they would hold a tangle in place.
  simulation.alphaDecay(0.004).tick(nodes.length > 500 ? 90 : 200);
  simulation.force("room", forceCollide(0.5).iterations(2)).alphaDecay(0.06).tick(90);
  // The springs of a dense graph press its vertices into each other, so the last word goes to the collisions.
  if (nodes.length > TRIES_UP_TO_VERTICES) simulation.force("links", null).tick(60);
  return nodes.map(({ x, y }) => ({ x, y }));
}

/** @param triples Two vertices and the number of their shared variables, for each edge. */
export function layOut(count: number, triples: Uint32Array): Layout {
  const edges = Array.from(
    { length: triples.length / 3 },
    (_, index) => [...triples.subarray(3 * index, 3 * index + 3)] as Edge,
  );
  const { springs, sketch } = springsOf(count, edges);
  const random = randomLcg(0.5);
  const shaken = (reach: number): Point[] =>
    sketch.map(({ x, y }) => ({ x: x + reach * (random() - 0.5), y: y + reach * (random() - 0.5) }));

  let points = settle(shaken(0.5), springs);
  if (edges.length <= TRIES_UP_TO_EDGES && count <= TRIES_UP_TO_VERTICES) {
    for (let tries = 1; tries < TRIES; tries++) {
      const other = settle(shaken(tries * Math.sqrt(count)), springs);
      if (untidiness(other, edges) < untidiness(points, edges)) points = other;
    }
  }
  const length = ([first, second]: Edge): number => distance(points[first] as Point, points[second] as Point);
  const byLength = edges.map((edge) => ({ edge, length: length(edge) })).sort((a, b) => a.length - b.length);
  return { points: atUnitSpacing(levelled(points)), edges: Uint32Array.from(byLength.flatMap(({ edge }) => edge)) };
}
