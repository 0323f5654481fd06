import axe from "axe-core";
import { expect, test } from "./nabla.js";

const LESSON = "clause partition graph application sweeps no part-b hole repairs rows edge yes phantom fool".split(" ");

/** A link, what to wait for, and then what to press. */
const VIEWS = [
  ["#example=paper&step=3", "[data-vertex]", ["Examples"]],
  ["#example=paper", "[data-vertex]", ["Share"]],
  ["#example=paper", "[data-vertex]", ["Help"]],
  ["#example=paper", "[data-vertex]", ["Edit"], ".cm-content"],
  ["#example=twisted-ring&step=end", "tr.phantom", ["d₁ x₁ x₂ x₄"], ".neighbours"],
  ["#example=refuted&step=end", "[data-truth]", ["Why is d₅ empty?"], ".chain"],
  ["#example=dead-end&method=search&step=end&mode=present", "[data-choice]"],
  ["#example=paper&method=part-b&step=12&mode=embed", ".choice"],
  ["#example=nothing", "[role=alert]"],
  ["#view=hole", "[data-twist]"],
  ...["smallest", "dead-end", "parity"].map((name) => [
    `#example=${name}&view=hole&page=formula`,
    "[data-explanation]",
  ]),
  ["#view=hole&page=hunt", ".catch"],
  ["#view=hole&page=claims", ".claims"],
  ...LESSON.map((page) => [`#view=learn&page=${page}`, ".feedback"]),
  ["#view=experiment", ".plot [role=button]"],
  ["#view=experiment&page=cost", ".plot [role=button]"],
  ["#view=experiment&page=generate", "form"],
];

for (const colorScheme of ["light", "dark"]) {
  test.describe(`axe finds nothing in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });
    for (const [hash, ready, buttons = [], then = ready] of VIEWS) {
      test([hash, ...buttons].join(" "), async ({ nabla, page }) => {
        await nabla.visit(hash);
        await page.locator(ready).first().waitFor();
        for (const button of buttons) await nabla.press(button);
        await page.locator(then).first().waitFor();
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
  await expect(page.locator(".graph [aria-live]")).toHaveText(
    "d₂ on α₂ α₃ α₄ has 5 of 8 rows. TFT, TFF, FTF, FFT and FFF",
  );
  await page.getByRole("row", { name: /c₄/ }).focus();
  await expect(page.locator(".clause.pointed")).toContainText("c₄");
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

  test("the graph and Step are on screen together, and take taps", async ({ nabla, page }) => {
    await nabla.visit("#example=paper&step=2");
    await expect(page.getByRole("application")).toBeInViewport({ ratio: 1 });
    await expect(nabla.button("Step")).toBeInViewport({ ratio: 1 });
    await nabla.button("Step").tap();
    await nabla.expectCounts([4, 5, 5]);
    await page.locator('[data-edge="2,3"]').tap();
    await nabla.button("d₃ ∇ d₂").tap();
    await nabla.expectStep(4);
  });

  test("the editor comes into view when it opens", async ({ nabla }) => {
    await nabla.visit();
    await nabla.button("Edit").tap();
    await expect(nabla.editor).toBeInViewport();
  });

  test("no view is wider than the screen", async ({ nabla, page }) => {
    for (const [hash, ready] of VIEWS.filter(([, , buttons]) => !buttons)) {
      await page.goto("about:blank");
      await nabla.visit(hash);
      await page.locator(ready).first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), hash).toBe(390);
    }
  });
});
