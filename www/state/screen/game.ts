import { field, flag, group, list, parseWhole, type ValueOf } from "./fields";
import { STEP } from "./run";

export const WIDTHS = [3, 4, 5, 6, 7, 8];

/** How many variables the reader may hold. Without a width the rule is Part A's. */
export type Rule = number | undefined;

function parseWidth(text: string): number | undefined {
  return WIDTHS.find((width) => String(width) === text);
}

/** The liar's game. It starts afresh with each formula. */
export const GAME = group({
  width: field<Rule>(undefined, parseWidth, "should be a whole number from 3 to 8"),
  /** The variables that were pressed. Each press asks for one, or lets it go if it is held. */
  played: list(parseWhole, String),
  turn: STEP,
  /** Whether the reader has asked if the liar can be caught. */
  told: flag(),
  /** Whether the turn on show has its hint. */
  hint: flag(),
  /** The variable that was asked for at the turn on show, against the rule. */
  refused: field<number | undefined>(undefined, parseWhole, "should be a whole number"),
});

export type GameState = ValueOf<typeof GAME>;

/** The game at another turn, without what was said about the one before. */
export function atTurn(game: GameState, turn: number): GameState {
  return { ...game, turn, hint: false, refused: undefined };
}
