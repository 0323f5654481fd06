// A long proof by cases is drawn a case at a time, as a stream of applications that runs to the empty vertex.
import { clamp, type Point } from "../../engine/layout/geometry";
import type { FoundProof, Story, StoryFrame } from "../../engine/workers/proofs";
import { caseAt } from "./moment";

/** Up to this many vertices stay in one picture through all the cases. */
const ONE_PICTURE = 7;
/** A flow of more vertices than this is crowded. */
const CALM = 12;

export type Arrow = Extract<StoryFrame["act"], { kind: "application" }>;

export interface Flow {
  /** By column and row, one unit apart. */
  points: Map<number, Point>;
  arrows: Arrow[];
  /** In a crowded flow, the arrows that cut across it. They stay in the background. */
  strays: Arrow[] | undefined;
}

export function isDrawnByCase({ kind, story }: FoundProof): boolean {
  return kind !== "merges" && story.start.length > ONE_PICTURE;
}

export function arrowsOf(frames: StoryFrame[]): Arrow[] {
  return frames.flatMap(({ act }) => (act.kind === "application" ? [act] : []));
}

interface Node {
  /** How many applications it stands before the end. */
  depth: number;
  /** The vertex that it feeds in the next column. These make a tree, which is drawn without crossings. */
  feeds?: number;
}

/** A vertex that is narrowed again later stays where it is. */
function nodesOf(arrows: Arrow[], last: number[]): Map<number, Node> {
  const nodes = new Map<number, Node>(last.map((vertex) => [vertex, { depth: 0 }]));
  const pinned = new Set<number>();
  for (const { source, target } of arrows.toReversed()) {
    const { depth } = nodes.get(target) ?? { depth: 0 };
    if (!nodes.has(target)) nodes.set(target, { depth });
    pinned.add(target);
    if (!pinned.has(source) && (nodes.get(source)?.depth ?? 0) <= depth)
      nodes.set(source, { depth: depth + 1, feeds: target });
  }
  return nodes;
}

/** The heights nearest to these ascending wishes that are a unit apart. */
function spread(wishes: number[]): number[] {
  const blocks: { top: number; size: number }[] = [];
  for (const wish of wishes) {
    let block = { top: wish, size: 1 };
    for (let above; (above = blocks.at(-1)) && above.top + above.size > block.top; blocks.pop()) {
      const size = above.size + block.size;
      block = { top: (above.top * above.size + (block.top - above.size) * block.size) / size, size };
    }
    blocks.push(block);
  }
  return blocks.flatMap(({ top, size }) => Array.from({ length: size }, (_, index) => top + index));
}

/** A case that only splits again has nothing of its own to show, so it shows its first case. */
export function flowOf(story: Story, index: number): Flow {
  const { from, to, emptied } = caseAt(story, index);
  const arrows = arrowsOf(story.frames.slice(from, to));
  if (arrows.length === 0 && emptied === undefined && index + 1 < story.cases.length) return flowOf(story, index + 1);

  // A case that is split again has no one end, so its stream is laid out from where it starts.
  const ends = emptied !== undefined;
  const stream = ends
    ? arrows
    : arrows.map((arrow) => ({ ...arrow, source: arrow.target, target: arrow.source })).reverse();
  const nodes = nodesOf(stream, ends ? [emptied] : []);
  const points = new Map<number, Point>();
  for (let depth = 0; points.size < nodes.size; depth++) {
    const column = [...nodes]
      .filter(([, node]) => node.depth === depth)
      .map(([vertex, { feeds = -1 }]) => ({ vertex, wish: points.get(feeds)?.y ?? 0 }));
    column.reverse().sort((a, b) => a.wish - b.wish);
    const heights = spread(column.map(({ wish }) => wish));
    // Left alone, a long stream drifts off to one side.
    const drift = clamp(((heights[0] ?? 0) + (heights.at(-1) ?? 0)) / 2, -0.5, 0.5);
    for (const [row, { vertex }] of column.entries())
      points.set(vertex, { x: ends ? -depth : depth, y: (heights[row] ?? 0) - drift });
  }
  const isOnTree = ({ source, target }: Arrow): boolean =>
    nodes.get(source)?.feeds === target || nodes.get(target)?.feeds === source;
  return { points, arrows, strays: nodes.size > CALM ? arrows.filter((arrow) => !isOnTree(arrow)) : undefined };
}
