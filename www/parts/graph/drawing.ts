// Where the vertices stand on screen, and the ways that the edges take between them.
import { between, distance, distanceToSegment, ORIGIN, type Point, polar, spell } from "../../engine/layout/geometry";
import type { Size } from "../../ui/size";

/** A bend is drawn as this many straight pieces. Fewer will do to tell how far away it is. */
const PIECES = 24;
const MEASURED_PIECES = 8;

export interface SceneEdge {
  first: number;
  second: number;
  shared: number;
  /** It is redundant, and drawn so. */
  faded: boolean;
}

export interface Geometry {
  size: Size;
  points: Point[];
  radius: number;
  /** How far apart neighbouring vertices are. */
  spacing: number;
  /** The vertices in view. */
  visible: number[];
  edges: SceneEdge[];
  /** In a crowd, edges are labelled only when pointed at. */
  crowded: boolean;
  /** The edges between other vertices bend round this one. */
  hub?: number | undefined;
}

export interface Course {
  /** The point at a share of the way, from 0 to 1. */
  at: (share: number) => Point;
  length: number;
  pieces: number;
}

export function pointOf({ points }: Geometry, vertex: number): Point {
  return points[vertex] ?? ORIGIN;
}

export function courseOf(scene: Geometry, source: number, target: number): Course {
  const [from, to, { hub }] = [pointOf(scene, source), pointOf(scene, target), scene];
  if (hub === undefined || hub === source || hub === target)
    return { at: (share) => between(from, to, share), length: distance(from, to) || 1, pieces: 1 };
  const centre = pointOf(scene, hub);
  const bearing = ({ x, y }: Point): number => Math.atan2(x - centre.x, centre.y - y);
  const start = bearing(from);
  const turn = ((bearing(to) - start + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
  const [near, far] = [distance(centre, from), distance(centre, to)];
  const at = (share: number): Point => {
    const { x, y } = polar(near + share * (far - near), start + share * turn);
    return { x: centre.x + x, y: centre.y + y };
  };
  return { at, length: Math.hypot((turn * (near + far)) / 2, far - near) || 1, pieces: PIECES };
}

function corners({ at, pieces }: Course, from = 0, to = 1): Point[] {
  return Array.from({ length: pieces + 1 }, (_, piece) => at(from + ((to - from) * piece) / pieces));
}

/** The course between two shares of its way, as path data. */
export function pathOf(course: Course, from?: number, to?: number): string {
  return `M${corners(course, from, to).map(spell).join("L")}`;
}

export function distanceToCourse(point: Point, { at, pieces }: Course): number {
  const chords = Math.min(pieces, MEASURED_PIECES);
  let least = Infinity;
  for (let chord = 0; chord < chords; chord++)
    least = Math.min(least, distanceToSegment(point, at(chord / chords), at((chord + 1) / chords)));
  return least;
}

export function edgesPath(scene: Geometry, edges: SceneEdge[]): string {
  return edges.map(({ first, second }) => pathOf(courseOf(scene, first, second))).join("");
}
