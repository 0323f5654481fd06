import { computed, type ReadonlySignal } from "@preact/signals";
import type { Status, Verdict } from "../../engine/stepper";
import type { Player } from "./player";

export interface Standing {
  verdict: Verdict;
  status: Status;
  /** Whether a choice has been made, so that the rows are no longer Part A's. */
  takenOver: boolean;
}

const standings = new WeakMap<Player, ReadonlySignal<Standing>>();

function follow({ frame, run }: Player): ReadonlySignal<Standing> {
  const verdict = computed(() => frame.value.verdict);
  const status = computed(() => frame.value.status);
  const takenOver = computed(() => frame.value.position > run.applications);
  return computed(() => ({ verdict: verdict.value, status: status.value, takenOver: takenOver.value }));
}

/** How a run stands. Unlike its frame, this wakes a reader only at the few steps that change it. */
export function standingOf(player: Player): Standing {
  const standing = standings.get(player) ?? follow(player);
  standings.set(player, standing);
  return standing.value;
}
