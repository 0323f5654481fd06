import type { JSX } from "preact";
import { motion } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { pointsAt } from "../../state/pointing";
import { vertexName } from "../../words/names";

/** When the next step is a choice: the rows that the user may pick in its place. */
export function RowChoice({ player }: { player: Player }): JSX.Element | null {
  const next = player.frame.value.choosing && motion.value === "still" ? player.nextEvent() : undefined;
  if (next?.kind !== "choice") return null;
  const { vertex } = next;
  const rows = player.run.vertex(vertex).rows.filter(({ admissible }) => admissible);
  return (
    <div class="choice" role="group" aria-label="Pick the next row" data-control>
      <p class="note">
        Step will choose {next.row} at {vertexName(vertex)}. Or pick the row yourself:
      </p>
      <div class="row">
        {rows.map(({ row }) => (
          <button key={row} class="small" onClick={() => player.choose(vertex, row)} {...pointsAt({ vertex, row })}>
            {row}
          </button>
        ))}
      </div>
    </div>
  );
}
