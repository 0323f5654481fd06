// Reads a story: the tables at a step, and the tree of its cases.
import type { Story, StoryCase, StoryFrame, StoryTable } from "../../engine/workers/proofs";

export type Tables = Map<number, StoryTable>;
export type Merge = Extract<StoryFrame["act"], { kind: "merge" }>;

export interface Moment {
  position: number;
  /** The index of the current case. */
  case: number;
  /** The step just made. */
  frame: StoryFrame | undefined;
  /** The steps in force: those of the cases above, and those of this one so far. */
  path: StoryFrame[];
  before: Tables;
  tables: Tables;
}

export function caseAt({ cases }: Story, index: number): StoryCase {
  return cases[index] as StoryCase;
}

export function tableAt({ tables }: Story, index: number): StoryTable {
  return tables[index] as StoryTable;
}

/** The indices of a case and of those above it, from the top. */
export function lineage(story: Story, index: number): number[] {
  const upwards = [index];
  for (let { origin } = caseAt(story, index); origin; origin = caseAt(story, origin.parent).origin)
    upwards.push(origin.parent);
  return upwards.reverse();
}

/** The indices of the cases that are not split further, in the order in which they are told. */
export function leavesOf({ cases }: Story): number[] {
  return [...cases.keys()].filter((index) => cases[index + 1]?.origin?.parent !== index);
}

export function momentAt(story: Story, position: number): Moment {
  const frame = story.frames[position - 1];
  const current = frame?.case ?? 0;
  const path = lineage(story, current).flatMap((index) => {
    const { from, to } = caseAt(story, index);
    return story.frames.slice(from, Math.min(to, position));
  });
  const tables: Tables = new Map(story.start.map(({ vertex, table }) => [vertex, tableAt(story, table)]));
  let before = tables;
  for (const step of path) {
    if (step === frame) before = new Map(tables);
    if (step.act.kind === "merge") for (const half of [step.act.first, step.act.second]) tables.delete(half);
    for (const { vertex, table } of step.changes) tables.set(vertex, tableAt(story, table));
  }
  return { position, case: current, frame, path, before, tables };
}

export function mergesOf(frames: StoryFrame[]): Merge[] {
  return frames.flatMap(({ act }) => (act.kind === "merge" ? [act] : []));
}

/** The vertices that a step is about. */
export function actorsOf(frame: StoryFrame | undefined): number[] {
  const act = frame?.act;
  if (act?.kind === "application") return [act.source, act.target];
  if (act?.kind === "merge") return [act.first, act.second, act.merged];
  return act?.kind === "suppose" ? [act.vertex] : [];
}
