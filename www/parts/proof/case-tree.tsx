// The tree of cases. The way to the case in hand is marked, and each closed case is crossed off.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { between, clamp, ORIGIN, type Point, spell } from "../../engine/layout/geometry";
import type { Story } from "../../engine/workers/proofs";
import { pressable } from "../../ui/pressable";
import type { Size } from "../../ui/size";
import { Tag } from "../graph/captions";
import { shortName } from "../graph/labels";
import { caseAt, leavesOf, lineage, type Moment } from "./moment";

/** Cases that stand closer than this, in pixels, get no words, and closer than that cannot be pressed. */
const PITCH_FOR = { words: 17, pressing: 24 };

interface Props {
  formula: Formula;
  story: Story;
  moment: Moment;
  size: Size;
  animated: boolean;
  /** Shows only the cases that have been reached, and their twins. */
  secret: boolean;
  onCase: (index: number) => void;
}

export function depthOf(story: Story): number {
  return Math.max(...leavesOf(story).map((leaf) => lineage(story, leaf).length - 1));
}

function placesOf(story: Story, { width, height, rem }: Size): { places: Point[]; pitch: number; level: number } {
  const [leaves, depth] = [leavesOf(story), depthOf(story)];
  const pitch = Math.min((width - rem) / leaves.length, 5 * rem);
  const level = Math.min((height - 2.4 * rem) / depth, 5 * rem);
  const xs = new Map(leaves.map((leaf, index) => [leaf, width / 2 + (index + 0.5 - leaves.length / 2) * pitch]));
  for (const [index, { origin }] of [...story.cases.entries()].reverse())
    if (origin) xs.set(origin.parent, (xs.get(origin.parent) ?? 0) + (xs.get(index) ?? 0) / 2);
  const top = (height - depth * level) / 2;
  const places = story.cases.map((_, index) => ({
    x: xs.get(index) ?? 0,
    y: top + (lineage(story, index).length - 1) * level,
  }));
  return { places, pitch, level };
}

export function CaseTree({ formula, story, moment, size, animated, secret, onCase }: Props): JSX.Element {
  const { places, pitch, level } = useMemo(() => placesOf(story, size), [story, size.width, size.height, size.rem]);
  const leaves = useMemo(() => leavesOf(story), [story]);
  const at = (index: number): Point => places[index] ?? ORIGIN;
  const { position } = moment;
  const way = moment.frame?.act.kind === "conclusion" ? [] : lineage(story, moment.case);
  const hasBegun = (index: number): boolean => {
    const { from, to } = caseAt(story, index);
    return index === 0 || (from < to && position > from);
  };
  const isSplit = (index: number): boolean => hasBegun(index + 1);
  const branches = story.cases.flatMap(({ origin }, index) =>
    origin && (!secret || isSplit(origin.parent)) ? [{ index, ...origin }] : [],
  );
  const lines = (wanted: (index: number) => boolean): string =>
    branches.map(({ index, parent }) => (wanted(index) ? `M${spell(at(parent))}L${spell(at(index))}` : "")).join("");
  const worded = pitch >= PITCH_FOR.words;
  const fontSize = clamp(0.46 * Math.min(pitch, level), 10.5, size.rem);
  const radius = clamp(0.4 * Math.min(pitch, 1.2 * level), 1.2, 0.95 * size.rem);

  const leafMark = (leaf: number, number: number): JSX.Element | false => {
    const { origin, to, from, emptied } = caseAt(story, leaf);
    if (secret && !isSplit(origin?.parent ?? 0)) return false;
    const closed = emptied !== undefined && position >= to;
    if (!worded && !closed) return false;
    const arm = 0.42 * radius;
    const button = pitch >= PITCH_FOR.pressing &&
      from < to && { ...pressable(() => onCase(leaf)), "aria-label": `Case ${number + 1}${closed ? ", closed" : ""}` };
    return (
      <g
        key={leaf}
        class={`leaf${way.includes(leaf) ? " here" : ""}`}
        transform={`translate(${spell(at(leaf))})`}
        data-case={closed ? "closed" : "open"}
        {...button}
      >
        {worded && <circle class="slot" r={radius} />}
        {worded && <text font-size={fontSize}>{secret ? "" : number + 1}</text>}
        {closed && (
          <g class={animated && position === to ? "cross fresh" : "cross"}>
            <circle r={radius} />
            {worded && (
              <path d={`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`} stroke-width={radius / 5} />
            )}
          </g>
        )}
      </g>
    );
  };

  return (
    <g class={worded ? "case-tree" : "case-tree fine"}>
      <path class="branches" d={lines((index) => !hasBegun(index))} />
      <path class="branches taken" d={lines(hasBegun)} />
      <path class="branches way" d={lines((index) => way.includes(index))} />
      {worded &&
        branches.map(({ index, parent, variable, value }) => {
          const { x, y } = between(at(parent), at(index), 0.52);
          return (
            <g key={index} class={way.includes(index) ? "branch here" : "branch"}>
              <text class="value" x={x + (value ? -0.7 : 0.7) * fontSize} y={y - 0.25 * fontSize} font-size={fontSize}>
                {level > 2.7 * fontSize && (value ? "T" : "F")}
              </text>
              {!value && <Tag at={at(parent)} text={shortName(formula, variable)} fontSize={fontSize} look="dark" />}
            </g>
          );
        })}
      {leaves.map(leafMark)}
    </g>
  );
}
