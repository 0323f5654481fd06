// The tree of cases. The path to the current case is marked, and each closed case is crossed off.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Story } from "../../engine/workers/proofs";
import { shortName } from "../../picture/text";
import { Tree, type TreeNode } from "../../picture/tree";
import { pressable } from "../../ui/pressable";
import type { Size } from "../../ui/size";
import type { Namer } from "../../words/names";
import { caseAt, leavesOf, lineage, type Moment } from "./moment";

/** Cases that stand closer than this, in pixels, cannot be pressed. */
const PRESSABLE_FROM = 24;

interface Props {
  formula: Namer;
  story: Story;
  moment: Moment;
  size: Size;
  /** Shows only the cases that have been reached, and their twins. */
  secret: boolean;
  onCase: (index: number) => void;
}

export function depthOf(story: Story): number {
  return Math.max(...leavesOf(story).map((leaf) => lineage(story, leaf).length - 1));
}

export function CaseTree({ formula, story, moment, size, secret, onCase }: Props): JSX.Element {
  const numbers = useMemo(() => new Map(leavesOf(story).map((leaf, number) => [leaf, number + 1])), [story]);
  const { position } = moment;
  const way = moment.frame?.act.kind === "conclusion" ? [] : lineage(story, moment.case);
  const hasBegun = (index: number): boolean => {
    const { from, to } = caseAt(story, index);
    return from < to && position > from;
  };
  const nodes = story.cases.flatMap(({ origin, from, to, emptied }, id): TreeNode[] => {
    if (!origin) return [];
    const { parent, variable, value } = origin;
    const closed = emptied !== undefined && position >= to;
    const isOnWay = way.includes(id);
    const lookOf = (): TreeNode["look"] => {
      // A case has been split once its first child has begun.
      if (secret && !hasBegun(parent + 1)) return "secret";
      if (closed) return "failed";
      if (isOnWay) return "current";
      return hasBegun(id) ? "left" : "ahead";
    };
    const number = numbers.get(id);
    const canPress = number !== undefined && from < to && size.width / numbers.size >= PRESSABLE_FROM;
    const text = (value ? "" : "¬") + shortName(formula, variable);
    const attributes = {
      ...(number !== undefined && { "data-case": closed ? "closed" : "open" }),
      ...(canPress && {
        ...pressable(() => onCase(id)),
        "aria-label": `${text}: case ${number}${closed ? ", closed" : ""}`,
      }),
    };
    return [{ id, parent: parent === 0 ? undefined : parent, text, look: lookOf(), isOnWay, attributes }];
  });
  return <Tree nodes={nodes} size={size} isWhole />;
}
