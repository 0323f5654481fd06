// The test of width k, and the referee of the liar's game.
import { proxy, type ProxyMarked } from "comlink";
import { type Game, type GameTurn, meaning, type WidthReport } from "../../../pkg/nabla_sat";
import { rowNames } from "../rows";
import { withPacked } from "./using";

export type { GameTurn, WidthReport };

const LISTED_CLAUSES = 3;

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

/** What each vertex demands, in lines: its meaning if that is simple, or else its clauses if they are few. */
export function demands(packed: Uint8Array, namesByVertex: string[][]): string[][] {
  return withPacked(packed, (instance) =>
    Array.from(instance.initialRows(), (rows, vertex) => {
      const names = namesByVertex[vertex] ?? [];
      const allowed = instance.rowLabels(vertex, rows);
      const simple = meaning(names, allowed);
      if (simple) return [simple];
      const all = rowNames(names.length);
      const excluded = all.filter((row) => !allowed.includes(row));
      const clauseAgainst = (row: string): string =>
        meaning(
          names,
          all.filter((other) => other !== row),
        ) ?? "";
      return excluded.length <= LISTED_CLAUSES ? excluded.map(clauseAgainst) : [];
    }),
  );
}
