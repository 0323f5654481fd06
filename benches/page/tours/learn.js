// The lesson, and homework with the largest sheet and class.
import { Exercise, handInLink, spellSheet } from "../../../lib/node.js";
import { fileOf } from "../driving.js";
import { PREPARING } from "../visitor.js";
import { random, randomText, twistedRingText } from "./formulas.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */
/** @typedef {import("../../../lib/index.js").Question} Question */

const MOST_QUESTIONS = 20;
const KINDS = 5;
const MOST_VERTICES = 24;
const MOST_HAND_INS = 2000;
/** More than are printed in one batch. */
const PRINTED_NAMES = 100;
/** Nearly the 50,000 characters that a text box takes. */
const LONGEST_ANSWER_CLAUSES = 5000;
/** The last part is the homework, which has its own tour. */
const PARTS = ".contents .tabs a:not(:last-of-type)";
const PAGES = ".contents .titles a";

/** @param {Visitor} visitor */
export async function lesson(visitor) {
  visitor.subject = "Learn";
  await visitor.go("#view=learn");
  await visitor.see(PAGES);
  /** @type {(selector: string) => Promise<(string | null)[]>} */
  const linksIn = (selector) =>
    visitor.page.locator(selector).evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  for (const [index, part] of (await linksIn(PARTS)).entries()) {
    await visitor.click(`part ${index + 1}`, `${PARTS}[href="${part}"]`);
    await visitor.see(`${PARTS}[aria-current][href="${part}"]`);
    for (const link of await linksIn(PAGES)) {
      await visitor.click(`a page of part ${index + 1}`, `${PAGES}[href="${link}"]`);
      await visitor.see(`${PAGES}[aria-current][href="${link}"]`);
      await visitor.see(".figure :is(svg, table, textarea, button)");
    }
  }
  visitor.subject = "Fool Part A";
  await visitor.go("#view=learn&page=fool/4");
  await visitor.paste(".writing textarea", randomText(LONGEST_ANSWER_CLAUSES, 6));
  await visitor.press("Check");
  await visitor.see("[data-mark]");
}

/** @param {boolean} variants */
function largestSheet(variants) {
  const ring = twistedRingText(MOST_VERTICES);
  const withModel = randomText(MOST_VERTICES, 9);
  /** @type {Question[]} */
  const kinds = [
    { kind: "rows", formula: randomText(550) },
    { kind: "edge", formula: withModel },
    { kind: "yes", formula: ring },
    { kind: "phantom", formula: withModel },
    { kind: "prove", formula: ring },
  ];
  const questions = Array.from({ length: MOST_QUESTIONS / KINDS }, () => kinds).flat();
  return { title: "The largest sheet", variants, questions };
}

/** @param {Visitor} visitor */
export async function homework(visitor) {
  const sheet = largestSheet(true);
  await visitor.open(random(1_000_000));
  await visitor.goWithFormula("view=learn&page=set");
  await visitor.pick("explore");
  await visitor.see("main [role=alert]");

  visitor.subject = "Setting a question";
  await visitor.go("#example=paper&view=learn&page=set");
  await visitor.paste(".formula-box", sheet.questions[0]?.formula ?? "");
  await visitor.click("add", ".kind-list:has(.unfit) button");
  await visitor.see(".question-list li");

  visitor.subject = "A student's sheet";
  await visitor.go(`#view=learn&page=sheet&sheet=${spellSheet(sheet)}`);
  await visitor.paste(".doorway input", "Ada");
  await visitor.page.keyboard.press("Enter");
  for (let question = 1; question <= KINDS; question++) {
    const link = `.sheet-head nav a:nth-child(${question})`;
    await visitor.click(`question ${question}`, link);
    await visitor.see(`main:has(${link}[aria-current]) .set-task`);
  }
  await visitor.see(".by-hand [data-vertex]");
  await visitor.click("hand in", ".sheet-head > button");
  await visitor.press("Close", "dialog");

  visitor.subject = "The worksheet";
  await visitor.go(`#view=learn&page=worksheet&sheet=${spellSheet(sheet)}`);
  await visitor.see(".paper");
  const names = Array.from({ length: PRINTED_NAMES }, (_, student) => `Student ${student}`);
  await visitor.paste(".paper-controls textarea", names.join("\n"));
  await visitor.see(".paper-name bdi:not(:empty)");
  await visitor.see(".paper-controls .primary:enabled");
}

/** @param {Visitor} visitor */
export async function marking(visitor) {
  await visitor.mark(PREPARING);
  const sheet = largestSheet(false);
  const answers = sheet.questions.map((question) => new Exercise(question).key().answer);
  const links = Array.from(
    { length: MOST_HAND_INS },
    (_, student) => `https://example.edu/nabla/${handInLink(sheet, `Student ${student}`, answers)}`,
  ).join("\n");

  visitor.subject = "A file of hand-ins";
  await visitor.go("#view=learn&page=mark");
  await visitor.page.locator(".pile input[type=file]").first().setInputFiles(fileOf("hand-ins.txt", links));
  await visitor.click("open a mark", ".class-table [data-result=right]");
  await visitor.see("dialog .set-task");
  await visitor.press("Close", "dialog");
  await visitor.download(/CSV/, "main");
  await visitor.press("Clear", ".pile");

  visitor.subject = "Pasted hand-ins";
  await visitor.paste(".pile textarea", links);
  await visitor.see(".class-table [data-result=right]");
}
