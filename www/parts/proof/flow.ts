// A long proof by cases is drawn a case at a time, as a stream of applications that runs to the empty vertex.
import { clamp, type Point } from "../../engine/layout/geometry";
import type { FoundProof, Story, StoryFrame } from "../../engine/workers/proofs";
import { numeral } from "../../words/english";
import { caseAt } from "./moment";

/** Up to this many vertices stay in one picture through all the cases. */
const ONE_PICTURE = 7;
const CROWDED_ABOVE = 9;

export type Application = Extract<StoryFrame["act"], { kind: "application" }>;

export interface Flow {
  /** By column and row, one unit apart. */
  points: Map<number, Point>;
  applications: Application[];
  /** In a crowded flow, the arrows that cut across it. They stay in the background. */
  strays: Application[];
  /** Says which of the case's applications these are, unless they are all. */
  note: string | undefined;
}

export function isDrawnByCase({ kind, story }: FoundProof): boolean {
  return kind !== "merges" && story.start.length > ONE_PICTURE;
}

export function applicationsOf(frames: StoryFrame[]): Application[] {
  return frames.flatMap(({ act }) => (act.kind === "application" ? [act] : []));
}

interface Node {
  /** How many applications it stands before the end. */
  depth: number;
  /** The vertex that it feeds in the next column. These make a tree, which is drawn without crossings. */
  feeds?: number;
}

/** A vertex that is narrowed again later stays where it is. */
function nodesOf(arrows: Application[], last: number[]): Map<number, Node> {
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

/** The heights that are a unit apart and nearest to these ascending ones. This is isotonic regression, by pooling adjacent violators. */
function spacedOut(wanted: number[]): number[] {
  const blocks: { top: number; size: number }[] = [];
  for (const height of wanted) {
    let block = { top: height, size: 1 };
    let above = blocks.at(-1);
    while (above && above.top + above.size > block.top) {
      const size = above.size + block.size;
      block = { top: (above.top * above.size + (block.top - above.size) * block.size) / size, size };
      blocks.pop();
      above = blocks.at(-1);
    }
    blocks.push(block);
  }
  return blocks.flatMap(({ top, size }) => Array.from({ length: size }, (_, index) => top + index));
}

/** With a `last` vertex the stream runs to that. Without one it has no one end, and is laid out from where it starts. */
function flowOf(applications: Application[], last: number | undefined, note: string | undefined): Flow {
  const backwards = applications.map((one) => ({ ...one, source: one.target, target: one.source })).reverse();
  const nodes = last === undefined ? nodesOf(backwards, []) : nodesOf(applications, [last]);
  const points = new Map<number, Point>();
  for (let depth = 0; points.size < nodes.size; depth++) {
    const column = [...nodes]
      .filter(([, node]) => node.depth === depth)
      .map(([vertex, { feeds = -1 }]) => ({ vertex, height: points.get(feeds)?.y ?? 0 }));
    column.reverse().sort((a, b) => a.height - b.height);
    const heights = spacedOut(column.map(({ height }) => height));
    // Left alone, a long stream drifts off to one side.
    const drift = clamp(((heights[0] ?? 0) + (heights.at(-1) ?? 0)) / 2, -0.5, 0.5);
    for (const [row, { vertex }] of column.entries())
      points.set(vertex, { x: last === undefined ? depth : -depth, y: (heights[row] ?? 0) - drift });
  }
  const isOnTree = ({ source, target }: Application): boolean =>
    nodes.get(source)?.feeds === target || nodes.get(target)?.feeds === source;
  const strays = nodes.size > CROWDED_ABOVE ? applications.filter((one) => !isOnTree(one)) : [];
  return { points, applications, strays, note };
}

/** A case's applications, cut into `count` stretches of `length` each. */
export interface Flows {
  count: number;
  length: number;
  flowAt: (stretch: number) => Flow;
}

/** A case that only splits again has nothing of its own to show, so it shows its first case. */
export function flowsOf(story: Story, index: number, longest: number): Flows {
  const { from, to, emptied } = caseAt(story, index);
  const all = applicationsOf(story.frames.slice(from, to));
  if (all.length === 0 && emptied === undefined && index + 1 < story.cases.length)
    return flowsOf(story, index + 1, longest);
  const length = Math.ceil(all.length / Math.ceil(all.length / longest)) || 1;
  const count = Math.ceil(all.length / length) || 1;
  const flowAt = (stretch: number): Flow => {
    if (count === 1) return flowOf(all, emptied, undefined);
    const first = stretch * length;
    const own = all.slice(first, first + length);
    const last = numeral(first + own.length);
    const which = own.length > 1 ? `Applications ${numeral(first + 1)} to ${last}` : `Application ${last}`;
    return flowOf(own, own.at(-1)?.target, `${which} of this case’s ${numeral(all.length)}`);
  };
  return { count, length, flowAt };
}
