// The game on a formula's graph. A dial shows the rows that fit what is held.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import type { Formula } from "../../engine/formula";
import { svgPoint } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { GameTurn } from "../../engine/workers/widths";
import { hubOf } from "../../picture/arrange/arranged";
import { pathOf } from "../../picture/polyline";
import { faceOf } from "../../picture/dial-shape";
import { Figure } from "../../picture/figure";
import { Halo, TagAt } from "../../picture/marks";
import { discOf, type SceneEdge, sharedBy } from "../../picture/scene";
import { shortName } from "../../picture/text";
import { useArranging } from "../../picture/arrange/use-arranging";
import type { Rule } from "../../state/screen/game";
import { classes } from "../../ui/classes";
import { type Size, useSize } from "../../ui/size";
import { TaskStatus } from "../../ui/task-status";
import { listed } from "../../words/english";
import { variablesText, vertexName } from "../../words/names";
import { type Chip, withHint } from "./chips";
import { DIAL_SHARE, type GameFormula, type GameScene, gameSceneOf, LARGE_FROM_VERTICES } from "./game-scene";
import { holds } from "./match";
import { ParityMarks } from "./parity-marks";
import type { Token } from "./tokens";

/** The shaded area that holds the lie: its radius round a dial, and its width along an edge, in dial radii. */
const SHADE = { radius: 1 / DIAL_SHARE, width: 0.9 };
/** As shares of a chip's height. */
const CORNER_RADIUS = { named: 0.25, dot: 0.5 };

interface Props {
  formula: Formula;
  rule: Rule;
  /** What each vertex's clauses say, in lines. */
  demands: string[][];
  turn: GameTurn;
  tokens: Map<number, Token>;
  hinted: number | undefined;
  onPress: (variable: number) => void;
}

/** Only a parity formula has one. */
function hasLie({ lie }: GameTurn): boolean {
  return lie !== undefined && lie.length > 0;
}

function isEdgeHeld({ subject }: GameScene, turn: GameTurn, { first, second }: SceneEdge): boolean {
  return sharedBy(subject, first, second).every((variable) => holds(turn, variable));
}

/** Pieces that are not shaded are drawn too, invisibly, so that they can fade in and out. */
function Shade({ drawn, turn, lie }: { drawn: GameScene; turn: GameTurn; lie: number[] }): JSX.Element {
  const { discs, edges } = drawn.scene;
  return (
    <g class="lie" data-lie={lie.map((vertex) => vertex + 1).join()}>
      {edges.map((edge) => (
        <path
          key={`${edge.first} ${edge.second}`}
          class={lie.includes(edge.first) && !isEdgeHeld(drawn, turn, edge) ? "shaded" : undefined}
          d={pathOf(edge.polyline)}
          stroke-width={SHADE.width * discOf(drawn.scene, edge.first).radius}
        />
      ))}
      {Array.from(discs, ([vertex, { x, y, radius }]) => (
        <circle
          key={vertex}
          class={lie.includes(vertex) ? "shaded" : undefined}
          cx={x}
          cy={y}
          r={SHADE.radius * radius}
        />
      ))}
    </g>
  );
}

interface ChipProps extends Pick<Props, "onPress"> {
  chip: Chip;
  token: Token;
  name: string;
}

function ChipMark({ chip, token, name, onPress }: ChipProps): JSX.Element {
  const { variable, width, height, fontSize, isNamed } = chip;
  return (
    <g
      class={classes("chip", token.look)}
      transform={`translate(${svgPoint(chip)})`}
      data-chip={variable}
      onClick={() => onPress(variable)}
    >
      {!isNamed && <title>{name}</title>}
      <rect
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={height * (isNamed ? CORNER_RADIUS.named : CORNER_RADIUS.dot)}
      />
      <text font-size={fontSize}>
        {isNamed && name}
        {token.isHeld && <tspan class="answer">{` ${token.answer}`}</tspan>}
      </text>
    </g>
  );
}

/** The answer that the liar has just taken back. */
function Withdrawn({ chip, answer }: { chip: Chip; answer: string | undefined }): JSX.Element {
  const fitsAbove = chip.y > 2 * chip.height;
  const y = fitsAbove ? chip.y - chip.height : chip.y + chip.height;
  return (
    <g class="withdrawn">
      <TagAt at={{ x: chip.x, y }} text={`was ${answer}`} fontSize={chip.fontSize} look="plain" />
    </g>
  );
}

function Drawing({ formula, rule, turn, tokens, hinted, onPress, drawn }: Props & { drawn: GameScene }): JSX.Element {
  const { subject, scene } = drawn;
  const chips = hinted === undefined ? drawn.chips : withHint(subject, scene, drawn.chips, hinted);
  const hintedEdges = scene.edges.filter(({ first, second }) => sharedBy(subject, first, second).includes(hinted ?? 0));
  // In a small ring the labels say it all, such as "a = b".
  const isEachDemandLabelled = [...scene.discs.keys()].every((vertex) => scene.labels.get(vertex)?.says.length);
  const held = turn.held.map(Math.abs);
  // Under Part A's rule, a halo marks each vertex that has all the held variables.
  const isCurrentVertex = (vertex: number): boolean =>
    rule === undefined && held.length > 0 && held.every((variable) => formula.variablesOf(vertex).includes(variable));
  const changed = chips.find(({ variable }) => tokens.get(variable)?.withdrawn);
  const heldEdges = scene.edges.filter((edge) => isEdgeHeld(drawn, turn, edge));
  return (
    <svg class="picture layer" role="img" aria-label={`The graph of ${formula.source.title}`}>
      <Figure
        subject={subject}
        scene={scene}
        faceOf={(vertex) => faceOf(formula.variablesOf(vertex).length, turn.rows[vertex] ?? 0)}
      >
        {turn.lie && <Shade drawn={drawn} turn={turn} lie={turn.lie} />}
      </Figure>
      <path class="held-edges" d={heldEdges.map(({ polyline }) => pathOf(polyline)).join("")} />
      <path class="hinted-edges" d={hintedEdges.map(({ polyline }) => pathOf(polyline)).join("")} />
      {hasLie(turn) && !isEachDemandLabelled && <ParityMarks {...{ formula, scene, turn }} />}
      {Array.from(
        scene.discs,
        ([vertex, disc]) => isCurrentVertex(vertex) && <Halo key={vertex} disc={disc} look="imposing" />,
      )}
      {chips.map((chip, index) => (
        <ChipMark
          key={index}
          chip={chip}
          token={tokens.get(chip.variable) as Token}
          name={shortName(formula, chip.variable)}
          onPress={onPress}
        />
      ))}
      {changed && <Withdrawn chip={changed} answer={tokens.get(changed.variable)?.withdrawn} />}
    </svg>
  );
}

interface ArrangedProps extends Props {
  game: GameFormula;
  size: Size;
  layout: Layout | undefined;
}

function Arranged({ game, size, layout, ...props }: ArrangedProps): JSX.Element | undefined {
  const drawn = useArranging(game.formula.summary.vertices, () => gameSceneOf(game, size, layout), [size, layout]);
  return drawn && <Drawing {...props} drawn={drawn} />;
}

function Caption({ formula, demands, isParity }: GameFormula): JSX.Element | null {
  const hub = useMemo(() => hubOf(formula), [formula]);
  if (isParity) {
    const isSmallRing =
      demands.length < LARGE_FROM_VERTICES && demands.every((_, at) => formula.variablesOf(at).length < 3);
    return (
      <figcaption class="note">
        {!isSmallRing && (
          <>
            Each vertex needs an <span class="parity-key odd">odd</span> or <span class="parity-key">even</span> number
            of true edges.{" "}
          </>
        )}
        One <span class="lie-key">shaded</span> vertex must be false: the lie.
      </figcaption>
    );
  }
  if (hub === undefined) return null;
  return (
    <figcaption>
      <b>{vertexName(hub)}</b>: {listed(demands[hub] ?? []) || variablesText(formula, formula.variablesOf(hub))}
    </figcaption>
  );
}

export function GameGraph(props: Props): JSX.Element {
  const { formula, demands, turn } = props;
  const { vertices } = formula.summary;
  const [element, size] = useSize();
  const game = { formula, demands, isParity: hasLie(turn) };
  const layingOut = vertices > VERTICES_UP_TO.arranged ? formula.layout.startOnce() : undefined;
  const layout = layingOut?.value;
  const isReady = size.width > 0 && vertices > 0 && (!layingOut || layout !== undefined);
  return (
    <figure class="game-graph">
      <div ref={element}>
        {layingOut && <TaskStatus task={layingOut} doing="Laying out the graph" />}
        {isReady && <Arranged key={formula} {...props} game={game} size={size} layout={layout} />}
      </div>
      <Caption {...game} />
    </figure>
  );
}
