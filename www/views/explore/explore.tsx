import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { Graph } from "../../parts/graph/graph";
import { Inspector } from "../../parts/inspector/inspector";
import { askedAbout } from "../../parts/known/asked-about";
import { Known } from "../../parts/known/known";
import { goTo } from "../../state/address/address";
import { rerun } from "../../state/address/opening";
import { useHeldAnswer } from "../../state/clicker";
import { editing, type Opened, refused } from "../../state/opened";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { REASON } from "../../state/screen/hole";
import { asking, explore } from "../../state/screen/screen";
import { useStage } from "../../state/stage";
import { type AnyPlayer, onGraph } from "../../state/stepping/any-player";
import { useAskedStep } from "../../state/stepping/asked";
import type { Player } from "../../state/stepping/player";
import { Boundary } from "../../ui/boundary";
import { classes } from "../../ui/classes";
import { lazy } from "../../ui/lazy";
import { narrow } from "../../ui/narrow";
import { METHODS } from "../../words/methods";
import { VERDICT_WAITS } from "../../words/question";
import { Asides, SkipSwitch } from "./asides";
import { shownEdges } from "./edges";
import { isListRedundant } from "./formula-panel";
import "./dock.css";
import "./explore.css";
import "./narrow.css";
import { Glance } from "./glance";
import { Key } from "./key";
import { Options } from "./options";
import { PhantomNote } from "./phantom-note";
import "./presenting.css";
import { RunFormula } from "./run-formula";
import { Verdict } from "./verdict";
import { Why } from "./why";

const SearchTree = lazy(async () => (await import("./search-tree")).SearchTree);
const BoardPanel = lazy(async () => (await import(/* webpackChunkName: "puzzles" */ "./board-panel")).BoardPanel);
const ClauseStates = lazy(async () => (await import(/* webpackChunkName: "dpll" */ "./dpll-panels")).ClauseStates);
const DpllSide = lazy(async () => (await import(/* webpackChunkName: "dpll" */ "./dpll-panels")).DpllSide);
const SideBySide = lazy(async () => (await import("./side-by-side")).SideBySide);

function explainPhantom(vertex: number, row: string): void {
  goTo({ view: "hole", hole: { page: "formula", reason: { ...REASON.initial, root: { vertex, row } } } });
}

export function Explore({ opened: { player, beside } }: { opened: Opened }): JSX.Element {
  useHeldAnswer();
  return beside ? <SideBySide player={player} beside={beside} /> : <OneRun player={player} />;
}

function GraphAndTree({ player, next }: { player: Player; next: StepEvent | undefined }): JSX.Element {
  const { choices } = METHODS[player.method.value];
  return (
    <>
      <Graph player={player} framing={explore.framing} edges={shownEdges(player)} next={next} />
      <Key player={player} />
      {(choices === "backtracking" || choices === "trials") && (
        <div class={`tree-frame ${choices}`}>
          <SearchTree player={player} />
        </div>
      )}
    </>
  );
}

interface SentenceProps {
  player: AnyPlayer;
  isAsking: boolean;
}

function RunSentence({ player, isAsking }: SentenceProps): JSX.Element {
  if (refused.value)
    return <Sentence of={{ sentence: "The picture will be updated as soon as your text can be read." }} />;
  if (player.formula.awaitsChoice) return <Sentence of={{ sentence: VERDICT_WAITS }} />;
  if (isAsking && player.position > 0) return <Sentence of={{ sentence: `Last step: ${player.sentence}` }} />;
  return <Sentence of={player}>{player.kind === "graph" && <Why player={player} />}</Sentence>;
}

/** The part of the view that is exported as its picture. */
type Pictured = "board" | "stage" | "panels";

/** On a narrow screen a board or a trail lies apart from the rest, so the first panel is the picture. */
function picturedPart(player: AnyPlayer, showsBoard: boolean): Pictured {
  if (narrow.value && showsBoard) return "board";
  return narrow.value && player.kind === "clauses" ? "stage" : "panels";
}

/** A phone has room for the figure under a graph of up to this many vertices. */
const STACKED_UP_TO = 4;

function SwapButton({ player }: { player: Player }): JSX.Element {
  const showsPartners = explore.partners.value;
  const swap = (): void => {
    player.closeDetails();
    explore.partners.value = !showsPartners;
  };
  return (
    <button class="small swap" onClick={swap}>
      {showsPartners ? "Show graph" : "Show rows"}
    </button>
  );
}

const STAGE_NAMES: Record<AnyPlayer["kind"], string> = { graph: "Graph", clauses: "Clauses" };

function RunPicture({ player, next }: { player: AnyPlayer; next: StepEvent | undefined }): JSX.Element {
  switch (player.kind) {
    case "graph":
      return <GraphAndTree player={player} next={next} />;
    case "clauses":
      return <ClauseStates player={player} />;
  }
}

function hasVerdict({ formula }: AnyPlayer): boolean {
  return !refused.value && !formula.awaitsChoice;
}

/** What stands under the figure: notes on the run, and the verdict. */
function GraphSide({ player }: { player: Player }): JSX.Element {
  return (
    <div class="side" data-print="whole">
      <div class="asides" data-print="hidden">
        {asking.value && <SkipSwitch player={player} />}
        <Asides player={player} />
        {hasVerdict(player) && <PhantomNote player={player} />}
      </div>
      {hasVerdict(player) && (
        <Boundary>
          <Verdict player={player} />
        </Boundary>
      )}
    </div>
  );
}

function OneRun({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const graphPlayer = onGraph(player);
  const picture = useStage({ title: formula.source.title, formula, player: graphPlayer, steppable: player });
  const next = useAskedStep(graphPlayer);
  const showsBoard = formula.source.puzzle !== undefined && !editing.value;
  const showsGlance = narrow.value && !editing.value && !showsBoard;
  const canFold = useMemo(() => player.kind === "graph" && isListRedundant(formula), [player]);
  const isFolded = canFold && !narrow.value && !editing.value && !showsBoard ? !explore.list.value : undefined;
  const hasDetails =
    graphPlayer && (graphPlayer.question.value ?? graphPlayer.selected.value ?? askedAbout(graphPlayer)) !== undefined;
  const pictured = picturedPart(player, showsBoard);
  const refOf = (part: Pictured): typeof picture | null => (part === pictured ? picture : null);
  const look = classes(
    "explore",
    editing.value && "editing",
    showsBoard ? "puzzle" : graphPlayer && "on-graph",
    !graphPlayer && "on-clauses",
    isFolded && "folded",
    formula.summary.vertices <= STACKED_UP_TO && "stackable",
    (explore.partners.value || hasDetails) && "swapped",
  );
  return (
    <main class={look}>
      {!showsBoard && (
        <Boundary>
          <RunFormula player={player} isFolded={isFolded} />
        </Boundary>
      )}
      <div ref={refOf("panels")} class="panels">
        {showsGlance && <Glance player={player}>{graphPlayer && <SwapButton player={graphPlayer} />}</Glance>}
        {showsBoard && <BoardPanel player={player} picture={refOf("board")} />}
        <section ref={refOf("stage")} class="stage" data-print="whole" aria-label={STAGE_NAMES[player.kind]}>
          <Boundary>
            <RunPicture player={player} next={next} />
          </Boundary>
        </section>
        {graphPlayer && (
          <Boundary>
            <Inspector player={graphPlayer} next={next} notation={explore.notation} onPhantom={explainPhantom} />
          </Boundary>
        )}
        {player.kind === "clauses" && hasVerdict(player) && (
          <div class="side" data-print="whole">
            <DpllSide player={player} onGoOn={(method) => rerun({ run: { ...player.state, method } })} />
          </div>
        )}
      </div>
      {graphPlayer && <GraphSide player={graphPlayer} />}
      <div class="dock">
        {graphPlayer && !showsBoard && !formula.awaitsChoice && (
          <Boundary>
            <Known player={graphPlayer} />
          </Boundary>
        )}
        <RunSentence player={player} isAsking={next !== undefined} />
        <Transport of={player} options={<Options player={player} />} />
      </div>
    </main>
  );
}
