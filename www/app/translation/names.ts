// On a translated page, marks the formula's names inside sentences, so that they stay as the tables have them.
import type { Formula } from "../../engine/formula";
import { opened } from "../../state/opened";
import { stage } from "../../state/stage";
import { cover, uncover, wordsOf } from "./stand-ins";

/** A larger formula is hardly written by hand, and so has no words for names. */
const MOST_NAMES = 500;
/** These are far more often English, so they count as names only before a sign. */
const SHORT_WORDS = ["a", "A", "I"];
/** A row, a vertex or a clause. */
const OWN_NAMES = "[TF]+|[dc][₀-₉]+";
const IN_A_WORD = String.raw`[\p{L}\p{N}_]`;
const MARK = "data-with-names";
const LEFT_ALONE = `[translate=no], [${MARK}], font, option, textarea`;

const patterns = new WeakMap<Formula, RegExp>();

function patternOf(formula: Formula): RegExp {
  const variables = formula.summary.variables > MOST_NAMES ? [] : formula.instance.variables();
  const names = Array.from(variables.slice(0, formula.summary.variables), (variable) => formula.name(variable));
  const spelled = names
    .sort((a, b) => b.length - a.length)
    .map((name) =>
      SHORT_WORDS.includes(name) ? `${name}(?=\\s[=≠∨∧→↔⊕])` : name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
    );
  return new RegExp(`(?<!${IN_A_WORD})(${[...spelled, OWN_NAMES].join("|")})(?!${IN_A_WORD})`, "u");
}

function untranslated(name: string): HTMLElement {
  return Object.assign(document.createElement("span"), { textContent: name, translate: false });
}

function markNames(parent: Element, pattern: RegExp): void {
  uncover(parent);
  for (const text of [...parent.childNodes]) {
    if (!(text instanceof Text) || !pattern.test(text.data)) continue;
    const standIn = document.createElement("span");
    standIn.toggleAttribute(MARK);
    standIn.append(...text.data.split(pattern).map((piece, index) => (index % 2 === 1 ? untranslated(piece) : piece)));
    text.before(standIn);
    cover(parent, [text], [standIn]);
  }
}

export function keepNames(within: Node): void {
  const formula = stage.peek()?.formula ?? opened.peek()?.player.formula;
  if (!formula) return;
  const pattern = patterns.get(formula) ?? patternOf(formula);
  patterns.set(formula, pattern);

  const parents = new Set<Element>();
  const texts = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    if (text.parentElement && pattern.test(wordsOf(text))) parents.add(text.parentElement);
  }
  for (const parent of parents) {
    if (!parent.closest(LEFT_ALONE) && !parent.querySelector(`:scope > [${MARK}]`)) markNames(parent, pattern);
  }
}
