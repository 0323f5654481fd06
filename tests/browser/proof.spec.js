import { parityFormula, pigeonholeFormula } from "nabla-sat";
import { expect, test } from "./nabla.js";

const reasonFor = (example, rest = "") => `#example=${example}&view=hole&page=formula${rest}`;
const headline = (page) => page.getByRole("region", { name: "Explanation" }).getByRole("heading");

async function explainFile(nabla, text) {
  await nabla.visit(reasonFor("paper"));
  await nabla.offer("own.cnf", text);
  await expect(nabla.page.getByRole("heading", { name: "own.cnf" })).toBeVisible();
}

test("parity opens on two merges, which are told in words @quick", async ({ nabla, page }) => {
  await nabla.visit(reasonFor("parity"));
  await expect(page.locator("[data-proof] [data-admissible]")).toHaveCount(4);
  await nabla.press("Step");
  await expect(nabla.sentence).toContainText("forgets x₁ and says that an odd number of x₂, x₃, x₄, x₅ are true");
  await expect(nabla.vertex("2,3,4,5")).toHaveAttribute("data-admissible", "8");
  await expect(page.locator(".forgotten")).toHaveText("x₁");
  await nabla.press("To end");
  await nabla.expectCounts([0, 4]);
  await expect(nabla.sentence).toContainText("no model");
  await nabla.press("Reset");
  await nabla.expectCounts([4, 4, 4, 4]);
});

test("a merge's slide magnifies nothing, which would stop Chromium from painting", async ({ nabla, page }) => {
  await nabla.visit(reasonFor("parity"));
  await nabla.press("Step");
  const scales = await page.locator(".towed").evaluateAll((lines) =>
    lines.flatMap(({ style }) =>
      [style.getPropertyValue("--start"), style.transform].map((transform) => {
        const { a, b } = new DOMMatrix(transform);
        return Math.hypot(a, b);
      }),
    ),
  );
  expect(Math.max(...scales)).toBeCloseTo(1);
  await page.locator("[data-proof]").screenshot();
});

test("a loop comes first where one tells the whole story, and the reader can switch", async ({ nabla, page }) => {
  await nabla.visit(reasonFor("twisted-ring"));
  await expect(headline(page)).toHaveText("One loop rules out every row of d₁.");
  await nabla.press("Cases");
  await nabla.press("Next case");
  await expect(page.locator("[data-case=closed]")).toHaveCount(1);
  await expect(page.locator('[data-admissible="0"]')).toHaveCount(1);
  await nabla.press("Side by side");
  await nabla.press("Next case");
  await expect(page.locator('[data-admissible="0"]')).toHaveCount(2);

  await expect(page).toHaveURL(/by=cases.*proof\.step=9.*proof\.pair=1/);
  await page.reload();
  await expect(page.locator(".case-title")).toHaveText(["Case 1 of 2: x₁ = T", "Case 2 of 2: x₁ = F"]);
  await page.keyboard.press("PageDown");
  await expect(nabla.sentence).toContainText("Both cases end in an empty vertex");
});

test("a longer proof is drawn a case at a time, and its tree leads to any case", async ({ nabla, page }) => {
  await nabla.visit(reasonFor("pigeons", "&by=cases"));
  await page.getByRole("button", { name: /: case 4$/ }).click();
  await expect(page.locator(".case-title")).toContainText("Case 4 of 6");
  await expect(page.locator("[data-case=closed]")).toHaveCount(3);
  expect(await page.locator("[data-admissible]").count()).toBeLessThan(22);
});

test("the proof says how many vertices it leaves out, and keeps the user's names as text", async ({ nabla, page }) => {
  const parity = ["(a ⊕ b ⊕ c)", "(a ⊕ d ⊕ e)", "(b ⊕ d ⊕ f)", "!(c ⊕ e ⊕ f)", "(p | q)", "(q | r)"];
  await explainFile(nabla, parity.join(" & "));
  await expect(page.locator("[data-explanation]")).toBeVisible();
  await nabla.press("Merges");
  await expect(nabla.sentence).toContainText(/leaves out [2-9]/);
  await expect(page.getByRole("group", { name: "Clauses" })).not.toContainText("q");
  await expect(page.locator("[data-proof]")).not.toContainText("{");
});

test("a huge proof, and none at all, are called just that", async ({ nabla, page }) => {
  await explainFile(nabla, pigeonholeFormula(6));
  await expect(headline(page)).toContainText("huge: 720 cases");
  await expect(page.getByRole("main")).toContainText("P = NP");
  await explainFile(nabla, pigeonholeFormula(7));
  await expect(headline(page)).toHaveText("No proof was found within the limits.");
  await expect(page.getByRole("main")).toContainText(/limit of 2000 cases.*A short proof may still exist/);
  await explainFile(nabla, parityFormula(16, 1));
  await expect(headline(page)).toContainText("30 merges");
  await expect(nabla.button("Cases")).toHaveCount(0);
});

test("by hand: merge by keyboard, let ∇ run, undo, and come back by the link", async ({ nabla, page }) => {
  const status = page.locator(".hand-status");
  const merge = async (...vertices) => {
    for (const variables of vertices) await nabla.vertex(variables).getByRole("button").press("Enter");
  };
  await nabla.visit(reasonFor("parity", "&by=hand"));
  await expect(status).toContainText("∇ removes nothing here");
  await expect(nabla.button("Let ∇ run")).toBeDisabled();
  await nabla.press("Split on x₁");
  await expect(status).toContainText("So far: 1 split.");
  await nabla.expectCounts([2, 2, 4, 4]);
  await nabla.press("Undo");
  await nabla.expectCounts([4, 4, 4, 4]);
  await merge("1,2,3", "1,4,5");
  await nabla.expectCounts([4, 4, 8]);
  await merge("2,4,6", "3,5,6");
  await nabla.expectCounts([8, 8]);
  await nabla.press("Let ∇ run");
  await expect(status).toHaveText(
    "Your proof is complete, and checked: 2 merges. That ties with the best that this page finds.",
  );
  await expect(page).toHaveURL(/hand\.moves=1-2\.3-4\.run/);
  await page.reload();
  await expect(status).toContainText("complete");
});

test("a link with a move that cannot be made says so, and Undo mends it", async ({ nabla }) => {
  await nabla.visit(reasonFor("parity", "&by=hand&hand.moves=1-2.1-3"));
  await expect(nabla.alert).toContainText("A merge needs two vertices that share a variable.");
  await nabla.press("Undo");
  await nabla.expectCounts([4, 4, 8]);
});

test("Ask the class holds back the truth, the headline and the cases to come", async ({ nabla, page }) => {
  await nabla.visit(reasonFor("parity", "&by=cases&ask=1"));
  await expect(page.locator("[data-proof]")).toBeVisible();
  await expect(headline(page)).toHaveText("Is there a model?");
  await expect(page.locator("[data-truth], [data-case]")).toHaveCount(0);
});

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
]) {
  test(`a presenter at ${width}×${height} has clauses, picture, sentence and verdict in view`, async ({
    nabla,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await nabla.visit(reasonFor("parity", "&mode=present&proof.step=1"));
    const read = [page.locator(".clause-group li").last(), page.locator(".says").first(), nabla.sentence, nabla.truth];
    for (const part of [...read, nabla.button("Step")]) await expect(part).toBeInViewport({ ratio: 0.99 });
    for (const part of read)
      expect(await part.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThanOrEqual(
        20,
      );
  });
}

test("the inspector says what a vertex means", async ({ nabla, page }) => {
  await nabla.visit("#example=twisted-ring&vertex=1");
  await expect(page.locator("[data-meaning]")).toHaveText("d₁ says that if x₄ is true then x₁ = x₂.");
  await nabla.press("To end");
  await nabla.vertex("1,3,6").click();
  await expect(page.locator("[data-meaning]")).toHaveText("d₃ says that x₆ is true and x₁ ≠ x₃.");
});
