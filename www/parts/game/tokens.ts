// How each variable looks at a turn, on its button and in the picture alike.
import type { Formula } from "../../engine/formula";
import type { GameTurn } from "../../engine/workers/widths";
import { classes } from "../../ui/classes";
import { playedVariables } from "./playable";
import { vocabularyOf } from "./vocabulary";

export interface Token {
  variable: number;
  name: string;
  /** The liar's latest answer. It may change once the variable is let go. */
  answer: string | undefined;
  /** The answer before that, if the latest move has changed it. */
  withdrawn: string | undefined;
  isHeld: boolean;
  /** Its CSS classes. */
  look: string;
}

export function tokensOf(formula: Formula, turn: GameTurn, hinted: number | undefined): Map<number, Token> {
  const words = vocabularyOf(formula);
  const said = new Map(turn.said.map((value) => [Math.abs(value), value]));
  const tokenOf = (variable: number): Token => {
    const value = said.get(variable);
    const isHeld = value !== undefined && turn.held.includes(value);
    const isChanged = turn.last?.kind === "changed" && turn.last.value === value;
    const isInFalseClause = value !== undefined && turn.caught?.literals.includes(-value);
    const isBarred = !isHeld && (turn.caught !== undefined || !turn.askable.includes(variable));
    return {
      variable,
      name: words.name(variable),
      answer: value === undefined ? undefined : words.answer(value),
      withdrawn: isChanged ? words.answer(-value) : undefined,
      isHeld,
      look: classes(
        "game-token",
        isHeld && "held",
        isChanged && "changed",
        isInFalseClause && "guilty",
        isBarred && "barred",
        variable === hinted && "hinted",
      ),
    };
  };
  return new Map(playedVariables(formula).map((variable) => [variable, tokenOf(variable)]));
}
