import type { JSX } from "preact";
import { Graph } from "../../parts/graph/graph";
import { Inspector } from "../../parts/inspector/inspector";
import { goTo } from "../../state/address/address";
import { editing, type Opened } from "../../state/address/state";
import { Sentence } from "../../parts/transport/sentence";
import { Transport } from "../../parts/transport/transport";
import { lazy } from "../../ui/lazy";
import "./explore.css";
import { FormulaPanel } from "./formula-panel";
import { Key } from "./key";
import { RunOptions } from "./run-options";
import { Verdict } from "./verdict";

const SearchTree = lazy(async () => (await import("./search-tree")).SearchTree);

function explainPhantom(vertex: number, row: string): void {
  goTo({ view: "hole", page: "formula", root: { vertex, row } });
}

export function Explore({ opened }: { opened: Opened }): JSX.Element {
  const { player } = opened;
  const method = player.method.value;
  return (
    <main class={editing.value ? "explore editing" : "explore"}>
      <FormulaPanel player={player} />
      <section class="stage" aria-label="Graph">
        <RunOptions opened={opened} />
        <Graph player={player} />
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
        <Sentence player={player} />
        <Transport player={player} />
      </div>
    </main>
  );
}
