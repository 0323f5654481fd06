// The page under a translator that works as Chrome's does. This one translates into capitals.
import { expect, Nabla, test } from "./nabla.js";
import { formulaLink } from "./shapes.js";

test.use({ reducedMotion: "reduce" });

const TEXT = "rain\nrain -> wet\nwet and cold -> ice\ncold or snow";

/** Runs in the page. Each run of text nodes gives way to one pair of <font> elements, now and whenever more come. */
function startTranslator() {
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.isConnected || !text.data.trim() || text.parentElement.closest("font, [translate=no], option"))
        continue;
      const run = [text];
      while (run.at(-1).nextSibling instanceof Text) run.push(run.at(-1).nextSibling);
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).append(run.map(({ data }) => data.toUpperCase()).join(""));
      text.before(font);
      run.forEach((node) => node.remove());
    }
  };
  new MutationObserver(() => setTimeout(translate)).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  translate();
}

const press = ({ page }, name) => page.getByRole("button", { name: new RegExp(`^${name}$`, "i") }).click();

const wordsOf = ({ page }) =>
  page
    .locator("[data-position], [data-verdict], .sentence, .formula-panel")
    .evaluateAll((all) => all.map(({ textContent }) => textContent.toUpperCase()));

test("a translated page says what the plain one does, step by step", async ({ nabla, page, context }) => {
  const plain = new Nabla(await context.newPage(), nabla.url);
  for (const one of [nabla, plain]) await one.visit(formulaLink({ text: TEXT }));
  await page.evaluate(startTranslator);
  for (const button of ["Step", "Next change", "Back", "To end", "Back", "Reset", "To end"]) {
    for (const one of [nabla, plain]) await press(one, button);
    await expect(async () => expect(await wordsOf(nabla)).toEqual(await wordsOf(plain))).toPass();
    await expect(nabla.position).toContainText("OF");
  }
  await expect(nabla.verdict).toContainText("THE TRUTH");
});

test("formulas and names are not translated, in a sentence either", async ({ nabla, page }) => {
  const main = page.getByRole("main");
  await nabla.visit(formulaLink({ text: TEXT }));
  await nabla.press("Next change");
  await page.evaluate(startTranslator);
  for (const button of ["Next change", "To end", "Back"]) {
    await expect(nabla.position).toContainText("OF");
    await expect(nabla.sentence).toContainText(/[A-Z]{3}/);
    await expect(main).toContainText("rain");
    await expect(main).not.toContainText(/RAIN|WET|COLD|SNOW|D[₀-₉]/);
    await press(nabla, button);
  }
});

test("the page is whole again when the translator is switched off", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=1");
  await expect(nabla.position).toHaveText(/^1 of \d+$/);
  const before = await nabla.position.textContent();
  await nabla.position.evaluate(async (position) => {
    const { data } = position.lastChild;
    const font = Object.assign(document.createElement("font"), { textContent: "de" });
    position.lastChild.replaceWith(font);
    await new Promise(requestAnimationFrame);
    font.replaceWith(data);
  });
  await expect(nabla.position).toHaveText(before);
  await nabla.press("Step");
  await expect(page.locator("[data-position]")).toHaveText(before.replace("1", "2"));
});
