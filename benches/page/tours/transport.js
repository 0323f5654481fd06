// The transport, which is the same for everything that steps.

/** @typedef {import("../visitor.js").Visitor} Visitor */

const PLAY_MS = 100;
const TO_END_MS = 300;
const BUTTONS = ".transport button";
const AT_END = ".transport .primary[aria-disabled=true]";

/** @param {Visitor} visitor */
export function positionOf({ page }) {
  return page.evaluate(() => Number(document.querySelector("[data-position]")?.getAttribute("data-position")));
}

/**
 * Presses a button, which must lead to another step.
 * @param {Visitor} visitor
 * @param {string} name
 */
export async function move(visitor, name) {
  const before = await positionOf(visitor);
  await visitor.press(name, ".transport");
  await visitor.see(`[data-position]:not([data-position="${before}"])`);
}

/**
 * Presses To end, and Cancel if the end has not come in time.
 * @param {Visitor} visitor
 */
export async function towardsEnd(visitor, milliseconds = TO_END_MS) {
  await move(visitor, "To end");
  await visitor.watch(AT_END, milliseconds);
  await visitor.clickIfThere(BUTTONS, /^Cancel$/);
}

/**
 * @param {Visitor} visitor
 * @param {number} step
 */
export async function seek(visitor, step) {
  await visitor.begin("seek");
  await visitor.page.fill(".timeline input", String(step));
  await visitor.see(`[data-position="${step}"]`);
}

/**
 * Uses every control, from the start of something that has at least one step, and ends on a step in the middle.
 * @param {Visitor} visitor
 */
export async function stepThrough(visitor) {
  await visitor.see('[data-position="0"]');
  await move(visitor, "Step");
  await move(visitor, "Back");
  await move(visitor, "Play");
  await visitor.watch(AT_END, PLAY_MS);
  await visitor.clickIfThere(BUTTONS, /^Pause$/);
  await move(visitor, "Reset");
  await move(visitor, "Next change");
  await visitor.clickIfThere(BUTTONS, /^Cancel$/);
  await move(visitor, "Reset");
  await towardsEnd(visitor);
  await move(visitor, "Back");
  await seek(visitor, Math.ceil((await positionOf(visitor)) / 2));
}
