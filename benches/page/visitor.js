// Uses the page as a reader would, and marks each action in the trace.
// It finds things by CSS selectors. Playwright's search by role is itself a long task on a large page.
import { basename } from "node:path";

/** The mark under which the benchmark does its own work in the page, which is not counted. */
export const PREPARING = "Preparing";
/** The browser marks the trace too, at each change of the address. */
export const MARK_PREFIX = "Tour: ";

const POLLING = { polling: 30 };

export class Visitor {
  /** What is on screen, such as the formula. It starts the name of each action. */
  subject = "";
  action = PREPARING;
  /** @type {Error | undefined} */
  #thrown;

  /** @param {import("./driving.js").Page} page */
  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => (this.#thrown = error));
  }

  /**
   * Lets the last action be drawn, and then marks the trace.
   * @param {string} action
   */
  async mark(action) {
    await this.page.evaluate(async (name) => {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      performance.mark(name);
    }, MARK_PREFIX + action);
    if (this.#thrown) throw this.#thrown;
    this.action = action;
  }

  /** @param {string} action */
  begin(action) {
    return this.mark(`${this.subject}: ${action}`);
  }

  /**
   * Waits until the page has this.
   * @param {string} selector
   */
  async see(selector) {
    await this.page.waitForFunction((css) => document.querySelector(css) !== null, selector, POLLING);
  }

  /** @param {string} selector */
  has(selector) {
    return this.page.evaluate((css) => document.querySelector(css) !== null, selector);
  }

  /**
   * Watches work that could take hours, until the page has `done` or the time is up.
   * @param {string} done
   * @param {number} milliseconds
   */
  async watch(done, milliseconds) {
    const end = performance.now() + milliseconds;
    while (performance.now() < end && !(await this.has(done))) await this.page.waitForTimeout(POLLING.polling);
  }

  /** Waits until nothing is being opened. */
  async seeOpened() {
    await this.see("body:not(:has(.banner.waiting)) main");
  }

  /**
   * Waits until the address has a field, or lacks it.
   * @param {string} field
   */
  async seeField(field, isThere = true) {
    await this.page.waitForFunction(
      ({ field, isThere }) => new URLSearchParams(location.hash.slice(1)).has(field) === isThere,
      { field, isThere },
      POLLING,
    );
  }

  /**
   * Clicks the first such element that is enabled and has this text, and says whether there was one.
   * @param {string} selector
   */
  clickIfThere(selector, text = /(?:)/) {
    return this.page.evaluate(
      ({ selector, text }) => {
        const enabled = document.querySelectorAll(`:is(${selector}):not(:disabled, [aria-disabled=true])`);
        const found = [...enabled].find(({ textContent }) => text.test(textContent));
        return found?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true })) !== undefined;
      },
      { selector, text },
    );
  }

  /**
   * Waits for such an element, and clicks it.
   * @param {string} action
   * @param {string} selector
   */
  async click(action, selector, text = /(?:)/) {
    await this.begin(action);
    await this.page.waitForFunction(
      ({ selector, text }) => {
        const enabled = document.querySelectorAll(`:is(${selector}):not(:disabled, [aria-disabled=true])`);
        return [...enabled].some(({ textContent }) => text.test(textContent));
      },
      { selector, text },
      POLLING,
    );
    if (!(await this.clickIfThere(selector, text))) throw new Error(`${selector} went before it could be clicked.`);
  }

  /**
   * Clicks the button with this name, whether or not it is folded into a menu.
   * @param {string} name
   */
  press(name, within = "body") {
    return this.click(name, `${within} button`, new RegExp(`^${name}$`));
  }

  /**
   * Picks this value in the first list that has it.
   * @param {string} value
   */
  async pick(value) {
    const findList = (/** @type {string} */ wanted) =>
      [...document.querySelectorAll("option")].find((option) => option.value === wanted)?.closest("select");
    const list = await this.page.waitForFunction(findList, value, POLLING);
    await this.begin(`pick ${value}`);
    await list.asElement()?.selectOption(value, { force: true });
    await this.seeOpened();
  }

  /**
   * Follows a link.
   * @param {string} hash
   */
  async go(hash, action = "open") {
    await this.begin(action);
    await this.page.evaluate(async (next) => {
      if (location.hash === next) return;
      location.hash = next;
      await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    }, hash);
    await this.seeOpened();
  }

  /**
   * Follows a link to these fields, with the formula that was opened from a file.
   * @param {string} fields
   */
  async goWithFormula(fields) {
    await this.page.waitForFunction(() => /[#&](f|held)=/.test(location.hash), undefined, POLLING);
    const formula = this.page.url().match(/(?<=[#&])(f|held|title|encoding)=[^&]*/g) ?? [];
    await this.go(`#${[fields, ...formula].join("&")}`, fields);
  }

  /**
   * Opens a formula in Explore.
   * @param {string} file
   */
  async open(file) {
    await this.mark(PREPARING);
    await this.page.evaluate(() => (location.hash = "#example=paper"));
    await this.see(".explore [data-vertex]");
    this.subject = basename(file);
    await this.begin("open");
    await this.page.setInputFiles("header input[type=file]", file);
    const isShown = (/** @type {string} */ name) => document.querySelector("h1")?.textContent === name;
    await this.page.waitForFunction(isShown, basename(file), POLLING);
    await this.see(".graph :is(canvas, [data-vertex])");
  }

  /**
   * Pastes this in place of a field's text.
   * @param {string} selector
   * @param {string} text
   */
  async paste(selector, text) {
    await this.page.waitForSelector(selector);
    await this.mark(PREPARING);
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.focus(selector);
    await this.begin("paste");
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  /**
   * Clicks a button, and waits for the whole of the file that it gives.
   * @param {RegExp} text
   */
  async download(text, within = "dialog") {
    const clicked = this.click(`export ${text.source}`, `${within} button`, text);
    const [download] = await Promise.all([this.page.waitForEvent("download"), clicked]);
    await download.path();
  }
}
