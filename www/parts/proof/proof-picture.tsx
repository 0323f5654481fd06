// A proof at one step, as one SVG: the current case, perhaps another beside it, and the tree of cases.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { Story } from "../../engine/workers/proofs";
import { useArranging } from "../../picture/arrange/use-arranging";
import { textWidth } from "../../picture/text";
import { classes } from "../../ui/classes";
import { type Size, useSize } from "../../ui/size";
import { CaseTree, depthOf } from "./case-tree";
import type { Drawn } from "./finding";
import { caseAt, leavesOf, type Moment, momentAt } from "./moment";
import { planner, firstPlan, verticesToArrange } from "./plan";
import { type Picking, ProofGraph } from "./proof-graph";
import { caseTitle } from "./proof-words";
import "./proof.css";

/** Narrower than this, in rem, things stand above each other. */
const NARROW = 34;
const SMALL_PANEL_REM = 25;
const TITLE_REM = { height: 1.9, font: 1.15 };
/** The height of a tree above the panels, and the most of the picture that it takes. */
const TREE_ABOVE = { baseRem: 1.5, levelRem: 1.9, share: 0.32 };
/** The width of a tree beside the panels, and the most of the picture that it takes. */
const TREE_BESIDE = { baseRem: 4, leafRem: 3, share: 0.32, shareIfSmall: 0.22, shareIfPaired: 0.2 };
const SMALL_TREE_LEAVES = 4;

interface Props {
  formula: Formula;
  drawn: Drawn;
  position: number;
  beat: number;
  /** Whether two cases stand side by side. */
  pair?: boolean;
  /** Whether to hold back the cases that lie ahead. */
  secret?: boolean;
  /** The width, in rem, of what the owner has put in the top right corner. */
  corner?: number;
  picking?: Picking | undefined;
  onSeek: (position: number) => void;
}

/** The current case beside the one before it or, in the first case, beside the start of the second. */
function pairAt(story: Story, moment: Moment): Moment[] {
  const leaves = leavesOf(story).map((leaf) => caseAt(story, leaf));
  const closed = leaves.findLast(({ to }) => to <= caseAt(story, moment.case).from && moment.case > 0);
  return closed ? [momentAt(story, closed.to), moment] : [moment, momentAt(story, (leaves[1]?.from ?? 0) + 1)];
}

function treeAbove(story: Story, { width, height, rem }: Size): Size {
  const { baseRem, levelRem, share } = TREE_ABOVE;
  return { width, height: Math.min((baseRem + levelRem * depthOf(story)) * rem, share * height), rem };
}

function treeBeside(leaves: number, panels: number, { width, height, rem }: Size): Size {
  const { baseRem, leafRem, share, shareIfSmall, shareIfPaired } = TREE_BESIDE;
  const shareAlone = leaves > SMALL_TREE_LEAVES ? share : shareIfSmall;
  const most = (panels > 1 ? shareIfPaired : shareAlone) * width;
  return {
    width: Math.min((baseRem + leafRem * leaves) * rem, most),
    height: height - 2 * TITLE_REM.height * rem,
    rem,
  };
}

/** Shares the picture out between the tree and the panels. */
function framesOf(story: Story, whole: Size, panels: number): { tree: Size | undefined; panel: Size; narrow: boolean } {
  const { width, height, rem } = whole;
  const leaves = leavesOf(story).length;
  const narrow = width < NARROW * rem;
  const tree = narrow ? treeAbove(story, whole) : treeBeside(leaves, panels, whole);
  const shown = leaves > panels ? tree : undefined;
  const title = leaves > 1 ? TITLE_REM.height * rem : 0;
  const panel = narrow
    ? { width, height: (height - (shown?.height ?? 0)) / panels - title, rem }
    : { width: (width - (shown?.width ?? 0)) / panels, height: height - title, rem };
  return { tree: shown, panel, narrow };
}

function Contents({ size, ...props }: Props & { size: Size }): JSX.Element | undefined {
  const { formula, drawn, position, beat, pair, secret = false, corner = 0, picking, onSeek } = props;
  const { story } = drawn;
  const moment = useMemo(() => momentAt(story, position), [story, position]);
  const hasCases = story.cases.length > 1;
  // The conclusion adds nothing to the picture, which stays on the last contradiction.
  const concluded = moment.frame?.act.kind === "conclusion";
  const current = concluded ? momentAt(story, position - 1) : moment;
  const hasOneSplit = story.cases.length === 3;
  const endsInTwo = concluded && hasOneSplit && size.width >= 2 * SMALL_PANEL_REM * size.rem;
  const moments = hasCases && (pair || endsInTwo) ? pairAt(story, current) : [current];
  const { tree, panel, narrow } = useMemo(() => framesOf(story, size, moments.length), [story, size, moments.length]);
  const start = useArranging(verticesToArrange(drawn, panel), () => firstPlan(formula, drawn, panel), [drawn, panel]);
  const planOf = useMemo(() => start && planner(formula, drawn, panel, start), [drawn, start]);
  if (!planOf) return undefined;
  const titleHeight = hasCases ? TITLE_REM.height * size.rem : 0;

  // Side by side, a case is shown at its end. Alone, it is shown at its first step.
  const openCase = (leaf: number): void => {
    const { from, to } = caseAt(story, leaf);
    onSeek(moments.length > 1 ? to : from + 1);
  };

  const panelMark = (shown: Moment, index: number): JSX.Element => {
    const x = narrow ? 0 : index * panel.width;
    const y = narrow ? (tree?.height ?? 0) + index * (panel.height + titleHeight) : 0;
    const title = caseTitle(formula, story, shown.case, secret);
    const underButtons = index === moments.length - 1 ? Math.max(0, corner * size.rem - (tree?.width ?? 0)) : 0;
    const free = panel.width - (narrow ? 0 : underButtons);
    const fontSize = Math.min(TITLE_REM.font * size.rem, free / (textWidth(title, 1) + 1));
    const middle = Math.min(panel.width / 2, free - textWidth(title, fontSize) / 2);
    return (
      <g
        key={index}
        class={shown.position > position ? "to-come" : undefined}
        transform={`translate(${x} ${y + titleHeight})`}
      >
        {hasCases && (
          <text class="case-title" x={middle} y={-titleHeight / 2} font-size={fontSize}>
            {title}
          </text>
        )}
        <ProofGraph
          {...{ formula, story }}
          moment={shown}
          plan={planOf(shown)}
          animated={beat > 0 && shown === moment}
          picking={shown === current ? picking : undefined}
        />
      </g>
    );
  };
  return (
    <svg
      class="picture"
      viewBox={`0 0 ${size.width} ${size.height}`}
      role="group"
      aria-label="The proof’s picture"
      style={beat > 0 ? `--beat: ${beat}ms` : undefined}
    >
      {moments.map(panelMark)}
      {tree && (
        <g transform={`translate(${size.width - tree.width} ${narrow ? 0 : titleHeight})`}>
          <CaseTree {...{ formula, story, moment, secret }} size={tree} onCase={openCase} />
        </g>
      )}
    </svg>
  );
}

export function ProofPicture(props: Props): JSX.Element {
  const [element, size] = useSize();
  const { story, part } = props.drawn;
  const tall = story.cases.length > 1 || part === "case";
  // A picture keeps its arrangement while the next is made, which works only for the same vertices.
  const vertices = useMemo(() => story.start.map(({ vertex }) => vertex).join(), [story]);
  return (
    <div ref={element} class={classes("proof-picture", tall && "tall", props.pair && "paired")}>
      {size.width > 0 && size.height > 0 && <Contents key={vertices} {...props} size={size} />}
    </div>
  );
}
