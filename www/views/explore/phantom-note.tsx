import type { JSX } from "preact";
import { Terms } from "../../parts/terms/terms";
import { asking, phantomsRevealed } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { TaskStatus } from "../../ui/task-status";

/** Says what the outlined rows are when there are some, and offers to look for them where that takes long. */
export function PhantomNote({ player }: { player: Player }): JSX.Element | null {
  const { formula } = player;
  const found = formula.phantoms.value;
  if (asking.value || player.verdict.value !== "affirmed" || !formula.truth.value) return null;
  const revealed = phantomsRevealed.value;
  if (!found)
    return revealed ? (
      <TaskStatus task={formula.phantoms} doing="Finding the phantoms" start="Find the phantoms" />
    ) : null;
  // A later method can remove every phantom, and the note would then seem to speak of the struck-out rows.
  const { rows } = player.frame.value;
  const isAnyLeft = found.some((phantoms, vertex) => (phantoms & (rows[vertex] ?? 0)) !== 0);
  if (!isAnyLeft) return null;
  return (
    <p class="note phantom-note">
      {revealed && <Terms text="Outlined rows are phantoms: no model has them. " except={["row", "model"]} />}
      <button class="link" onClick={() => (phantomsRevealed.value = !revealed)}>
        {revealed ? "Hide" : "Show the phantoms"}
      </button>
    </p>
  );
}
