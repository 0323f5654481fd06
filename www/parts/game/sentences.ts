// What the game says: one sentence a move, and whether the liar can be caught.
import type { Formula } from "../../engine/formula";
import type { GameTurn } from "../../engine/workers/widths";
import type { Rule } from "../../state/screen/game";
import { counted, listed } from "../../words/english";
import { literalText, vertexName } from "../../words/names";
import { holds } from "./match";
import { isOnMap, isTwoColourMap, vocabularyOf } from "./vocabulary";

export interface GameSetup {
  formula: Formula;
  rule: Rule;
  canBeWon: boolean;
}

export function testName(rule: Rule): string {
  return rule === undefined ? "Part A" : `Width ${rule}`;
}

export function ruleText(formula: Formula, rule: Rule): string {
  if (rule !== undefined) return `You may hold any ${rule} ${isTwoColourMap(formula) ? "regions" : "variables"}.`;
  return isTwoColourMap(formula)
    ? "You may hold only two regions that share a border."
    : "You may hold only variables of one vertex.";
}

export function refusalText({ formula, rule }: GameSetup, { held }: GameTurn, variable: number): string {
  const words = vocabularyOf(formula);
  const name = words.name(variable);
  if (rule !== undefined) return `You already hold ${rule} values. Let one go before you ask for ${name}.`;
  if (held.length === 0) return `No vertex has ${name}, so Part A never looks at it.`;
  const all = listed([...held.map((value) => words.name(Math.abs(value))), name]);
  return `No ${isTwoColourMap(formula) ? "border" : "vertex"} has ${all} together. Let one go first.`;
}

function catchText(formula: Formula, { literals }: NonNullable<GameTurn["caught"]>): string {
  if (literals.length === 0) return "Caught at once: the formula has an empty clause, which is always false.";
  const words = vocabularyOf(formula);
  const facts = listed(literals.map((literal) => words.fact(-literal)));
  if (isTwoColourMap(formula)) {
    return `Caught! ${facts}, ${literals.length === 2 ? "but they share a border" : "which is not its given colour"}.`;
  }
  const clause = literals.map((literal) => literalText(formula, literal)).join("\u00a0∨\u00a0");
  return `Caught! ${facts} ${literals.length === 1 ? "makes" : "make"} the clause ${clause} false.`;
}

/** How many vertices may be the lie. It is 0 unless the formula is a parity formula. */
function lieSize({ lie }: GameTurn): number {
  return lie?.length ?? 0;
}

/** What to say after the liar's answer: which vertex to go for, or where the lie now is. */
function afterAnswerText({ formula, rule }: GameSetup, before: GameTurn, turn: GameTurn): string {
  if (isOnMap(formula)) return "";
  const emptied = turn.rows.indexOf(0);
  if (emptied >= 0) return `No row of ${vertexName(emptied)} fits these values. Hold all its variables.`;
  if (lieSize(turn) < lieSize(before))
    return `The shaded area shrinks to ${counted(lieSize(turn), "vertex", "vertices")}.`;
  return turn.held.length === rule ? "To ask for more, let one go." : "";
}

function moveText(setup: GameSetup, before: GameTurn, turn: GameTurn, value: number): string {
  const { formula, canBeWon } = setup;
  const words = vocabularyOf(formula);
  const name = words.name(Math.abs(value));
  switch (turn.last?.kind) {
    case "let-go": {
      const escapes = !isOnMap(formula) && lieSize(turn) > lieSize(before);
      return `You let ${name} go, so the liar may change it${escapes ? ", and the lie can move along that edge" : ""}.`;
    }
    case "changed": {
      const change = `The liar said ${words.fact(-value)}, and now says ${words.fact(value)}!`;
      return `${change} You had let it go, so ${canBeWon ? "that is allowed" : "the liar escapes. That is the hole"}.`;
    }
    default: {
      const again = before.said.includes(value) ? ", as before" : "";
      return `The liar says ${words.fact(value)}${again}. ${afterAnswerText(setup, before, turn)}`.trim();
    }
  }
}

/** The sentence for a turn. `before` is the turn that its move was made from. */
export function turnText(setup: GameSetup, before: GameTurn, turn: GameTurn): string {
  const { formula } = setup;
  if (turn.caught) return catchText(formula, turn.caught);
  if (turn.last) return moveText(setup, before, turn, turn.last.value);
  if (isTwoColourMap(formula))
    return "Press a region to ask for its colour. To catch the liar, hold two neighbours that have the same colour.";
  const aim =
    turn.lie && !isOnMap(formula)
      ? "trap the lie at one vertex. It cannot cross an edge that you hold"
      : "hold values that make a clause false";
  return `Press a variable to ask for its value. To catch the liar, ${aim}.`;
}

/** The answer to "Can the liar be caught?" */
export function canBeCaughtText({ rule }: GameSetup, { questionsLeft, lie }: GameTurn): string {
  const test = rule === undefined ? testName(rule) : `width ${rule}`;
  if (questionsLeft !== undefined) {
    const reach = questionsLeft > 0 ? ` From here, you can do it in ${counted(questionsLeft, "question")}.` : "";
    return `The liar can be caught, which is why ${test} says no to this formula.${reach}`;
  }
  const fooled = `The liar cannot be caught, which is why ${test} wrongly says yes.`;
  if (rule === undefined) return `${fooled} To go round a loop, you must let the first variable go.`;
  if (lie) return `${fooled} Whichever ${rule} edges you hold, the lie can escape.`;
  return `${fooled} Whichever ${rule} variables you hold, the liar has an answer.`;
}

export function hintText(formula: Formula, turn: GameTurn, variable: number): string {
  const name = vocabularyOf(formula).name(variable);
  return holds(turn, variable) ? `Let ${name} go.` : `Ask for ${name}.`;
}
