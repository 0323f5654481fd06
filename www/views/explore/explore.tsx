import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { StepEvent } from "../../engine/stepper";
import { Graph } from "../../parts/graph/graph";
import { Inspector } from "../../parts/inspector/inspector";
import { goTo } from "../../state/address/address";
import { rerun } from "../../state/address/opening";
import { editing, type Opened, refused } from "../../state/opened";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { REASON } from "../../state/screen/hole";
import { asking, explore, mode } from "../../state/screen/screen";
import { useStage } from "../../state/stage";
import { type AnyPlayer, isDpll } from "../../state/stepping/any-player";
import { useAskedStep } from "../../state/stepping/asked";
import type { Player } from "../../state/stepping/player";
import { classes } from "../../ui/classes";
import { lazy } from "../../ui/lazy";
import { narrow } from "../../ui/narrow";
import { METHODS } from "../../words/methods";
import { Asides, SkipSwitch } from "./asides";
import { shownEdges } from "./edges";
import "./explore.css";
import { Glance } from "./glance";
import { FIRST_SENTENCE, Intro, TABLE_KEY } from "./intro";
import { Key } from "./key";
import { Options } from "./options";
import { PhantomNote } from "./phantom-note";
import "./presenting.css";
import { RunFormula } from "./run-formula";
import { Verdict } from "./verdict";

const SearchTree = lazy(async () => (await import("./search-tree")).SearchTree);
const BoardPanel = lazy(async () => (await import(/* webpackChunkName: "puzzles" */ "./board-panel")).BoardPanel);
const ClauseStates = lazy(async () => (await import(/* webpackChunkName: "dpll" */ "./dpll-panels")).ClauseStates);
const DpllSide = lazy(async () => (await import(/* webpackChunkName: "dpll" */ "./dpll-panels")).DpllSide);
const SideBySide = lazy(async () => (await import("./side-by-side")).SideBySide);

function explainPhantom(vertex: number, row: string): void {
  goTo({ view: "hole", hole: { page: "formula", reason: { ...REASON.initial, root: { vertex, row } } } });
}

export function Explore({ opened: { player, beside } }: { opened: Opened }): JSX.Element {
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
  isWelcoming: boolean;
}

function RunSentence({ player, isAsking, isWelcoming }: SentenceProps): JSX.Element {
  if (refused.value)
    return <Sentence of={{ sentence: "The picture will follow your text as soon as it can be read." }} />;
  if (isAsking && player.position > 0) return <Sentence of={{ sentence: `Last step: ${player.sentence}` }} />;
  if (isWelcoming && !isDpll(player) && player.position === 0) return <Sentence of={{ sentence: FIRST_SENTENCE }} />;
  return <Sentence of={player} />;
}

function OneRun({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const side = useRef<HTMLDivElement>(null);
  const picture = useStage({
    title: formula.source.title,
    formula,
    player: isDpll(player) ? undefined : player,
    steppable: player,
    tables: side,
  });
  const next = useAskedStep(player);
  const isWelcoming = explore.intro.value && !mode.value && !editing.value;
  const board = formula.source.puzzle !== undefined && !editing.value;
  // A board or a trail belongs to the picture. On a narrow screen the panels lie apart, so the first is the picture.
  const pictured = narrow.value ? (board ? "board" : "stage") : board || isDpll(player) ? "panels" : "stage";
  const refOf = (part: typeof pictured): typeof picture | null => (part === pictured ? picture : null);
  return (
    <main class={classes("explore", editing.value && "editing", board && "puzzle", isDpll(player) && "on-clauses")}>
      {isWelcoming && <Intro run={player} />}
      {!board && <RunFormula player={player} />}
      <div ref={refOf("panels")} class="panels">
        {board && <BoardPanel player={player} picture={refOf("board")} />}
        <section ref={refOf("stage")} class="stage" aria-label={isDpll(player) ? "Clauses" : "Graph"}>
          {narrow.value && !editing.value && !board && mode.value !== "embed" && <Glance player={player} />}
          {isDpll(player) ? <ClauseStates player={player} /> : <GraphAndTree player={player} next={next} />}
        </section>
        {isDpll(player) && !refused.value && (
          <div class="side">
            <DpllSide player={player} onGoOn={(method) => rerun({ run: { ...player.state, method } })} />
          </div>
        )}
      </div>
      {!isDpll(player) && (
        <div ref={side} class="side">
          <Inspector player={player} next={next} notation={explore.notation} onPhantom={explainPhantom} />
          <div class="asides">
            {isWelcoming && <p class="note">{TABLE_KEY}</p>}
            {asking.value && <SkipSwitch player={player} />}
            <Asides player={player} />
            {!refused.value && <PhantomNote player={player} />}
          </div>
          {!refused.value && <Verdict player={player} />}
        </div>
      )}
      <div class="dock">
        <RunSentence player={player} isAsking={next !== undefined} isWelcoming={isWelcoming} />
        <Transport of={player} options={<Options player={player} />} />
      </div>
    </main>
  );
}
