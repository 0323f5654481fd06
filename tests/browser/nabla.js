import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { serveSite } from "../../tools/local-site.js";

export { expect };

/** The page, in the user's terms. */
export class Nabla {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.sentence = page.locator(".sentence");
    this.position = page.locator("[data-position]");
    this.verdict = page.locator("[data-verdict]");
    this.truth = page.locator("[data-truth]");
    this.alert = page.getByRole("alert");
    this.title = page.getByRole("heading", { level: 1 });
    this.editor = page.getByRole("textbox", { name: "Formula text" });
  }

  async visit(hash = "#example=paper") {
    await this.page.goto(this.url + hash);
    await this.page.getByRole("main").waitFor();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name, times = 1) {
    // Neither finds all: with hidden things included, a name has its button's decorations in it.
    await this.unfold(this.button(name).or(this.page.getByRole("button", { name, exact: true, includeHidden: true })));
    for (let time = 0; time < times; time++) await this.button(name).click();
  }

  /** Opens the menu that a control is folded into, if it is in one, and says whether it was. */
  async unfold(control) {
    await control.first().waitFor({ state: "attached" });
    const folded = this.page.locator(".menu-items[hidden]").filter({ has: control });
    if ((await folded.count()) === 0 || (await control.filter({ visible: true }).count()) > 0) return false;
    await folded.locator("xpath=preceding-sibling::button").click();
    return true;
  }

  /** Uses a field, and leaves its menu as it found it. */
  async use(label, act) {
    const field = this.page.getByLabel(label, { exact: true });
    const wasFolded = await this.unfold(field);
    await act(field);
    if (wasFolded) await this.page.locator(".menu > [aria-expanded=true]").evaluateAll(([open]) => open?.click());
  }

  async tick(label, checked = true) {
    await this.use(label, (field) => field.setChecked(checked));
  }

  async follow(name) {
    const link = this.page.getByRole("link", { name, exact: true });
    await this.unfold(link.or(this.page.getByRole("link", { name, exact: true, includeHidden: true })));
    await link.click();
  }

  async pick(label, option) {
    await this.use(label, (field) => field.selectOption({ label: option }));
  }

  vertex(variables) {
    return this.page.locator(`[data-vertex="${variables}"]`);
  }

  async expectCounts(counts) {
    const read = () =>
      this.page.locator("[data-vertex]").evaluateAll((all) => all.map(({ dataset }) => Number(dataset.admissible)));
    await expect.poll(read).toEqual(counts);
  }

  async expectStep(step) {
    await expect(this.position).toHaveAttribute("data-position", String(step));
  }

  async offer(name, content) {
    await this.page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async open(name, content) {
    await this.offer(name, content);
    await expect(this.title).toHaveText(name);
  }

  async type(text) {
    if (!(await this.editor.isVisible())) await this.press("Edit");
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download", { timeout: 0 }), this.press(button)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  /** Errors that the test itself provokes. */
  expectedErrors: [undefined, { option: true }],
  // Every test also checks that nothing is thrown, the CSP is kept, and no other origin is asked.
  nabla: async ({ page, context, site, expectedErrors }, use) => {
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(String(error.stack || error)));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    context.on("request", (request) => {
      if (!/^(blob:|http:\/\/127\.0\.0\.1:)/.test(request.url())) complaints.push(`Request to ${request.url()}`);
    });
    await use(new Nabla(page, site.url));
    expect(complaints.filter((complaint) => !expectedErrors?.test(complaint))).toEqual([]);
  },
});
