import type { JSX } from "preact";
import { Graph } from "../../parts/graph/graph";
import { Inspector } from "../../parts/inspector/inspector";
import { goTo } from "../../state/address/address";
import { rerun } from "../../state/address/opening";
import { editing, type Opened } from "../../state/opened";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { REASON } from "../../state/screen/hole";
import { FRESH_RUN } from "../../state/screen/run";
import { explore, mode } from "../../state/screen/screen";
import { useStage } from "../../state/stage";
import type { Player } from "../../state/stepping/player";
import { lazy } from "../../ui/lazy";
import { narrow } from "../../ui/narrow";
import { shownEdges } from "./edges";
import "./explore.css";
import { FormulaPanel } from "./formula-panel";
import { Glance } from "./glance";
import { Intro } from "./intro";
import { Key } from "./key";
import "./presenting.css";
import { RunOptions } from "./run-options";
import { Verdict } from "./verdict";

const SearchTree = lazy(async () => (await import("./search-tree")).SearchTree);
const SideBySide = lazy(async () => (await import("./side-by-side")).SideBySide);

function explainPhantom(vertex: number, row: string): void {
  goTo({ view: "hole", hole: { page: "formula", reason: { ...REASON.initial, root: { vertex, row } } } });
}

/** The same formula on another schedule is the simplest thing to compare with. */
function compare({ options }: Player): void {
  const run = { ...FRESH_RUN, ...options };
  const schedule = options.schedule === "worklist" ? "sweep" : "worklist";
  rerun({ run, beside: { formula: undefined, run: { ...run, schedule } } });
}

export function Explore({ opened: { player, beside } }: { opened: Opened }): JSX.Element {
  return beside ? <SideBySide player={player} beside={beside} /> : <OneRun player={player} />;
}

function OneRun({ player }: { player: Player }): JSX.Element {
  const method = player.method.value;
  const picture = useStage<HTMLElement>({
    title: player.formula.source.title,
    formula: player.formula,
    player,
    steppable: player,
  });
  return (
    <main class={editing.value ? "explore editing" : "explore"}>
      {explore.intro.value && !mode.value && <Intro run={player} />}
      <FormulaPanel player={player} />
      <section ref={picture} class="stage" aria-label="Graph">
        {narrow.value && !editing.value && mode.value !== "embed" && <Glance player={player} />}
        <RunOptions player={player} onRestart={(run) => rerun({ run })}>
          <button class="small compare wide-only" onClick={() => compare(player)}>
            Side by side
          </button>
        </RunOptions>
        <Graph player={player} framing={explore.framing} edges={shownEdges(player)} />
        <Key player={player} />
        {(method === "search" || method === "rooted") && (
          <div class={`tree-frame ${method}`}>
            <SearchTree player={player} />
          </div>
        )}
      </section>
      <div class="side">
        <Inspector player={player} onPhantom={explainPhantom} />
        <Verdict player={player} />
      </div>
      <div class="dock">
        <Sentence of={player} />
        <Transport of={player} />
      </div>
    </main>
  );
}
