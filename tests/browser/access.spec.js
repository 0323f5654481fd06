import axe from "axe-core";
import { expect, test } from "./nabla.js";

const LESSON = [
  ..."clause partition graph application sweeps no triangle hole trees parity part-b units stakes repairs".split(" "),
  "units&question=3",
  ...["no", "trees", "parity", "units"].map((page) => `${page}&question=2`),
  ..."rows edge yes phantom fool prove".split(" "),
];
const PROOFS = [
  "parity&proof.step=1",
  "twisted-ring&by=cases&proof.step=end",
  "pigeons&proof.step=12",
  "ladder&proof.step=5",
  "parity&by=hand&hand.moves=1&hand.step=end",
];

/** A chapter's feedback has no size until there is an answer. */
const THERE = { state: "attached" };

/** A link, what to wait for, and then what to press. */
const VIEWS = [
  ["", "[data-region]"],
  ["#view=front&front.step=13", ".border-row"],
  ["#example=whodunnit&step=end&why=70-x1", ".argument"],
  ["#example=paper&step=3", "[data-vertex]", ["Examples"]],
  ["#example=paper", "[data-vertex]", ["Options"]],
  ["#example=paper", "[data-vertex]", ["More"]],
  ["#example=paper", "[data-vertex]", ["Share"]],
  ["#example=paper", "[data-vertex]", ["Help"]],
  ["#example=paper", "[data-vertex]", ["Edit"], ".cm-content"],
  ["#example=twisted-ring&step=end", "[data-partners] .phantom", ["d₁ x₁ x₂ x₄"], ".neighbours"],
  ["#example=refuted&step=end", "[data-truth]", ["Why is d₅ empty?"], ".argument"],
  ["#example=paper&step=end", "[data-truth]", ["Show a model"], ".model"],
  ["#example=dead-end&method=search&step=end&mode=present", "[data-choice]"],
  ["#example=paper&method=part-b&step=12&mode=embed", ".choice"],
  ["#example=paper&step=2&ask=1&mode=present", "[data-partners]"],
  ["#example=cascade&step=9&beside=1&beside.schedule=worklist", ".run-result"],
  ["#example=smallest&method=dpll&step=5", ".sentence"],
  ["#example=smallest&method=dpll&step=5&beside=1&beside.method=search", ".run-result"],
  ["#puzzle=1.triangle.2.111.000&step=end", "[data-truth]"],
  ["#puzzle=1.sudoku.4.0230001003000140&step=3", ".board"],
  ["#example=nothing", "[role=alert]"],
  ["#view=hole", "[data-twist]"],
  ...["smallest", "dead-end", "parity"].map((name) => [
    `#example=${name}&view=hole&page=formula`,
    "[data-explanation]",
  ]),
  ...PROOFS.map((link) => [`#view=hole&page=formula&example=${link}`, "[data-proof] [data-admissible]"]),
  ["#view=hole&page=formula&example=dead-end&panel=methods", "[data-method=search]"],
  ["#view=hole&page=formula&example=paper", "[data-explanation=join-tree]"],
  ["#view=hole&page=game&example=parity&width=4&played=1.2.3.1.4.5&turn=6&told=1", "[data-chip]"],
  ["#view=hole&page=game&puzzle=1.triangle.2.111.000&played=1.2.1.3.2.1&turn=6", "[data-game]"],
  ["#view=hole&page=ladder", "[data-ladder=done]"],
  ["#view=hole&page=hunt", ".catch"],
  ["#view=hole&page=claims", ".claims"],
  ...LESSON.map((page) => [`#view=learn&page=${page}`, ".feedback"]),
  ["#view=experiment", ".plot [role=button]"],
  ["#view=experiment&page=growth&growth.each=2", ".plot [role=button]"],
  ["#view=experiment&page=cost", ".plot [role=button]"],
  ["#view=experiment&page=generate", "form"],
];

for (const colorScheme of ["light", "dark"]) {
  test.describe(`axe finds nothing in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });
    for (const [hash, ready, buttons = [], then = ready] of VIEWS) {
      test([hash, ...buttons].join(" "), async ({ nabla, page }) => {
        await nabla.visit(hash);
        await page.locator(ready).first().waitFor(THERE);
        for (const button of buttons) await nabla.press(button);
        await page.locator(then).first().waitFor(THERE);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run());
        expect(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
          ),
        ).toEqual([]);
      });
    }
  });
}

test("the graph works by keyboard, and says what it shows", async ({ nabla, page }) => {
  await nabla.visit();
  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".graph [aria-live]")).toHaveText("d₂ on α₂ α₃ α₄ has 5 rows. TFT, TFF, FTF, FFT and FFF");
  await page.getByRole("row", { name: /c₄/ }).focus();
  await expect(page.locator(".clause-list .clause.pointed")).toContainText("c₄");
  await nabla.button("d₂ ∇ d₁").press("Enter");
  await nabla.expectCounts([4, 5, 5]);
  await expect(nabla.sentence).toHaveAttribute("aria-live", "polite");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText("Next change");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("with reduced motion nothing moves", async ({ nabla, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await nabla.visit("#example=paper&step=2");
  await nabla.press("Step");
  await expect(page.locator(".packet")).toHaveCSS("animation-name", "none");
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a step brings its sentence out from under the pinned buttons", async ({ nabla, page }) => {
    await page.setViewportSize({ width: 390, height: 740 });
    await nabla.visit("#view=hole");
    await nabla.press("Step", 3);
    const buttons = await page.locator(".transport").boundingBox();
    const sentence = await page.locator("figcaption").last().boundingBox();
    expect(sentence.y + sentence.height).toBeLessThanOrEqual(buttons.y + 1);
    await expect(page.locator("figcaption").first()).toBeInViewport({ ratio: 1 });
  });

  test("the graph and Step are on screen together, and take taps", async ({ nabla, page }) => {
    await nabla.visit("#example=paper&step=2");
    await expect(page.getByRole("application")).toBeInViewport({ ratio: 1 });
    await expect(nabla.button("Step")).toBeInViewport({ ratio: 1 });
    await nabla.button("Step").tap();
    await nabla.expectCounts([4, 5, 5]);
    const ends = await Promise.all(["2,3,4", "3,4,5"].map((variables) => nabla.vertex(variables).boundingBox()));
    const middle = (start, length) => ends.reduce((sum, box) => sum + box[start] + box[length] / 2, 0) / 2;
    await page.touchscreen.tap(middle("x", "width"), middle("y", "height"));
    await nabla.button("d₃ ∇ d₂").tap();
    await nabla.expectStep(4);
  });

  test("the editor comes into view when it opens", async ({ nabla }) => {
    await nabla.visit();
    await nabla.button("Edit").tap();
    await expect(nabla.editor).toBeInViewport();
  });

  for (const [hash, ready] of VIEWS.filter(([, , buttons]) => !buttons)) {
    test(`"${hash}" is no wider than the screen`, async ({ nabla, page }) => {
      await nabla.visit(hash);
      await page.locator(ready).first().waitFor(THERE);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });
  }
});
