import type { JSX } from "preact";
import { ClauseList } from "../../parts/clauses/clause-list";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { lazy } from "../../ui/lazy";
import { FormulaPanel } from "./formula-panel";

const Rules = lazy(async () => (await import(/* webpackChunkName: "dpll" */ "./dpll-panels")).Rules);

/** A run on the graph lists the clauses by vertex. One on the clauses has them in its picture, and lists its rules. */
export function RunList({ player }: { player: AnyPlayer }): JSX.Element {
  switch (player.kind) {
    case "graph":
      return <ClauseList player={player} />;
    case "clauses":
      return <Rules player={player} />;
  }
}

export function RunFormula({ player, isFolded }: { player: AnyPlayer; isFolded?: boolean | undefined }): JSX.Element {
  return (
    <FormulaPanel formula={player.formula} isFolded={isFolded}>
      <RunList player={player} />
    </FormulaPanel>
  );
}
