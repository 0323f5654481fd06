import type { JSX } from "preact";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { ClauseStates } from "./clause-states";
import { Trail } from "./trail";

/** A run of unit propagation or DPLL in one column: its clauses, and under them the values that it has set. */
export function DpllPicture({ player }: { player: DpllPlayer }): JSX.Element {
  return (
    <div class="dpll-picture">
      <ClauseStates player={player} />
      <Trail player={player} />
    </div>
  );
}
