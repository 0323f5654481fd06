// The test of width k, and the referee of the liar's game.
import { proxy, type ProxyMarked } from "comlink";
import type { Game, GameTurn, WidthReport } from "../../../pkg/nabla_sat";
import { withPacked } from "./using";

export type { GameTurn, WidthReport };

export function widths(packed: Uint8Array, progress?: (width: number, share: number) => unknown): WidthReport {
  return withPacked(packed, (instance) => instance.widths({ progress }));
}

/** A solved game, which stays in its worker. */
export class Referee {
  constructor(private readonly game: Game) {}

  /** The turn after each number of presses, from `first` to all of them. */
  turns(presses: number[], first: number): GameTurn[] {
    const length = presses.length + 1 - first;
    return Array.from({ length }, (_, index) => this.game.after(presses.slice(0, first + index)));
  }

  demonstration(presses: number[]): number[] {
    return [...this.game.demonstration(presses)];
  }
}

export function referee(
  packed: Uint8Array,
  width: number | undefined,
  progress: (share: number) => unknown,
): Referee & ProxyMarked {
  return proxy(new Referee(withPacked(packed, (instance) => instance.game({ width, progress }))));
}
