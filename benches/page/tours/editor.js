// The editor, with the longest texts that it takes.
import { fileOf } from "../driving.js";
import { randomText } from "./formulas.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */

/** Just under the limit, so that there is room to type. */
const CHARACTERS = 3_999_000;
const TEXT = ".editor [contenteditable]";

/**
 * As many whole lines of this text as the editor takes.
 * @param {string} text
 */
function cutToFit(text) {
  if (text.length < CHARACTERS) throw new Error("The text is shorter than the editor's limit.");
  return text.slice(0, text.lastIndexOf("\n", CHARACTERS) + 1);
}

/**
 * Types a fault, which the page must find.
 * @param {Visitor} visitor
 */
async function typeFault(visitor) {
  await visitor.begin("type");
  await visitor.page.keyboard.press("ControlOrMeta+End");
  await visitor.page.keyboard.type(" )");
  await visitor.see(".editor .fault");
}

/** @param {Visitor} visitor */
export async function editor(visitor) {
  const dimacs = cutToFit(randomText(220_000));
  await visitor.open(fileOf("editable.cnf", dimacs));
  await visitor.press("Edit");
  await visitor.see(".editor .read-as");
  await typeFault(visitor);

  const statements = dimacs.replaceAll(" 0\n", "\n").replace(/\d+/g, "x$&").replaceAll("-", "~").replaceAll(" ", " | ");
  const lines = cutToFit(statements);
  const oneLine = cutToFit(`(${lines.replaceAll("\n", ")\n(")}`)
    .trim()
    .replaceAll("\n", "&");
  for (const [subject, text] of Object.entries({ "Statements on one line": oneLine, "A statement per line": lines })) {
    visitor.subject = subject;
    await visitor.paste(TEXT, text);
    await visitor.see(".editor:not(:has(.fault)) .read-as");
    await visitor.click("unfold Read as", ".read-as button");
    await typeFault(visitor);
  }
  // Done stays with a text that has an error.
  await visitor.page.keyboard.press("Backspace");
  await visitor.press("Done");
  await visitor.see(".explore:not(.editing) .clause-list");
}
