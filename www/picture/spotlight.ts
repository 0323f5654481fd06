// What a step draws over a scene: its vertices with their variables, the arrow, and the tag on it.
import { type Box, boxesMeet, type Disc, distance } from "../engine/layout/geometry";
import { type Polyline, meetsBox } from "./polyline";
import { placeOnArrow, Placer } from "./placer";
import { routesIn, discOf, leastFontSize, type Scene, type SceneEdge, type Subject, wordingsOf } from "./scene";
import { isFull, type Label, type Tag, tagOf } from "./wording";

/** In a crowd the step's vertices are enlarged to this radius, but to no more than a share of their distance. */
const ACTOR_RADIUS = { rem: 1.1, ofDistance: 0.36 };
const WIDEST_LABEL_EM = 9;
/** Beyond this many rem from the step, nothing in a crowd can be in its way. */
const CROWD_REACH = 9;

export interface Spotlight {
  /** The vertices, which may be larger than in the scene. */
  discs: Map<number, Disc>;
  labels: Label[];
  arrow: Polyline | undefined;
  tag: Tag | undefined;
  /** The scene's words that make way. */
  hidden: Set<Box>;
}

function edgeBetween({ edges }: Scene, one: number, other: number): SceneEdge | undefined {
  return edges.find(({ first, second }) => (first === one && second === other) || (first === other && second === one));
}

/** Whether the scene can stay readable during a step: each label has a free place, and its variables already. */
export function isCalm(scene: Scene): boolean {
  return scene.isClean && scene.widest !== undefined;
}

function enlarged(scene: Scene, vertices: number[]): Map<number, Disc> {
  const [first, second] = vertices.map((vertex) => discOf(scene, vertex));
  const apart = first && second ? distance(first, second) : Infinity;
  const most = Math.min(ACTOR_RADIUS.rem * scene.size.rem, ACTOR_RADIUS.ofDistance * apart);
  const discFor = (disc: Disc): Disc => (scene.crowd && disc.radius < most ? { ...disc, radius: most } : disc);
  return new Map(vertices.map((vertex) => [vertex, discFor(discOf(scene, vertex))]));
}

function arrowOf(scene: Scene, discs: Map<number, Disc>, source: number, target: number): Polyline {
  if (scene.crowd) return routesIn({ ...scene, discs })(source, target);
  const edge = edgeBetween(scene, source, target);
  if (edge) return edge.first === source ? edge.polyline : edge.polyline.toReversed();
  const own = [source, target].flatMap((vertex) => scene.labels.get(vertex) ?? []);
  return routesIn(scene)(source, target, own);
}

/**
 * Brings one vertex forward, or two with an arrow from the first to the second. `text` goes on the arrow.
 * Where the scene is calm its labels stay readable, and otherwise they recede and may be covered.
 */
export function spotlightOf(subject: Subject, scene: Scene, vertices: number[], text = ""): Spotlight {
  const { size } = scene;
  const [source = 0, target] = vertices;
  const discs = enlarged(scene, vertices);
  const arrow = target === undefined ? undefined : arrowOf(scene, discs, source, target);
  const isNear = (disc: Disc): boolean => distance(disc, discOf(scene, source)) < CROWD_REACH * size.rem;
  const bystanders = [...scene.discs].flatMap(([vertex, disc]) => (discs.has(vertex) ? [] : [disc]));
  const words = [...scene.labels.values()].filter(({ vertex }) => !discs.has(vertex));

  // In a crowd there is no room between the vertices, so the step's words lie over them.
  const placer = new Placer(size, [...discs.values(), ...(scene.crowd ? [] : bystanders)], arrow && [arrow]);
  const polylines = scene.crowd ? [] : scene.edges.map(({ polyline }) => polyline);
  const background = new Placer(size, scene.crowd ? bystanders.filter(isNear) : [], polylines);
  const keepingOffWords = isCalm(scene) ? placer : background;
  if (!scene.crowd) keepingOffWords.taken.push(...words);

  const fontSize = Math.max(scene.fontSize, leastFontSize(size));
  const staying = Array.from(discs, ([vertex, disc]) => {
    const label = scene.labels.get(vertex);
    return label && isFull(label) && !scene.crowd ? placer.takeFree([label], disc) : undefined;
  });
  const labels = Array.from(discs, ([vertex, disc], index) => {
    const shapes = [fontSize, leastFontSize(size)].flatMap((font) =>
      wordingsOf(subject, { fontSize: font, widest: WIDEST_LABEL_EM * font, statements: true }, vertex),
    );
    return staying[index] ?? placer.takeBest(placer.around(disc, shapes, scene.sides?.get(vertex)), disc, background);
  });
  const tag = arrow && text ? placeOnArrow(placer, arrow, tagOf(text, fontSize)) : undefined;

  const added: Box[] = tag ? [...labels, tag] : labels;
  const isCovered = (box: Box): boolean =>
    added.some((other) => boxesMeet(box, other)) || (arrow !== undefined && meetsBox(arrow, box));
  const replaced = vertices.flatMap((vertex) => scene.labels.get(vertex) ?? []);
  const covered = [...words, ...scene.edges.flatMap(({ label }) => label ?? [])].filter(isCovered);
  return { discs, labels, arrow, tag, hidden: new Set([...replaced, ...covered]) };
}
