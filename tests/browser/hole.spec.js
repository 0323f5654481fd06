import { parityFormula, ringFormula } from "nabla-sat";
import { expect, test } from "./nabla.js";

async function expectWalk(nabla, stops) {
  for (const [index, markers] of stops.entries()) {
    if (index > 0) await nabla.press("Step");
    const read = () =>
      nabla.page.locator("[data-marker]").evaluateAll((all) => all.map(({ dataset }) => dataset.marker).join(" "));
    await expect.poll(read).toBe(markers);
  }
}

function ringOfFive(twisted) {
  const names = ["ant", "bee", "cat", "dog", "eel"];
  const links = names.flatMap((name, index) => {
    const next = names[(index + 1) % 5];
    const on = `s${index + 1}`;
    const [same, other] = twisted && index === 4 ? [`!${next}`, next] : [next, `!${next}`];
    return [`!${name} | ${same} | !${on}`, `${name} | ${other} | !${on}`];
  });
  return [...names.map((_, index) => `s${index + 1}`), ...links].join("\n");
}

test("a relabelled ring of five, typed into the editor, walks the same way", async ({ nabla, page }) => {
  await nabla.visit();
  const start = "1,2,6:TTT";
  const along = ["2,3,7:TTT", "3,4,8:TTT", "4,5,9:TTT"];
  await nabla.type(ringOfFive(true));
  await expect(nabla.vertex("1,5,10")).toBeVisible();
  await nabla.press("To end");
  await expect(nabla.truth).toHaveAttribute("data-truth", "UNSAT");
  await nabla.follow("See why");
  await expect(page.locator(".ring")).toContainText("ant bee s1");
  await expectWalk(nabla, [start, ...along, "1,5,10:FTT", "1,2,6:FFT"]);

  await nabla.follow("Explore");
  await nabla.type(ringOfFive(false));
  await nabla.expectStep(0);
  await nabla.follow("Counterexample");
  await nabla.follow("This formula");
  await expect(page.getByRole("heading", { name: "TTT at d₆ is no phantom" })).toBeVisible();
  await expectWalk(nabla, [start, ...along, "1,5,10:TTT", start]);
});

test("phantoms are marked at the end, and the switch hides them", async ({ nabla, page }) => {
  await nabla.visit("#example=dead-end&step=end");
  const marked = page.locator("[data-vertex] .phantom");
  await expect(marked).toHaveCount(7);
  await expect(page.locator("[data-partners] .phantom").first()).toBeVisible();
  await nabla.tick("Phantoms", false);
  await expect(page.locator(".segment.phantom, [data-partners] .phantom")).toHaveCount(0);
  await nabla.tick("Phantoms");
  await nabla.vertex("4,5,6").click();
  await nabla.press("Phantom: why? TTT");
  await expect(page.getByRole("heading", { name: "TTT at d₁ is a phantom" })).toBeVisible();
  await nabla.press("Step");
  await expect(nabla.sentence).toContainText("Suppose that a model has TTT at d₁");
});

test("the methods table marks each answer, and calls a yes proved where it is", async ({ nabla, page }) => {
  const expectAnswers = (answers) => expect(page.locator("[data-method]")).toContainText(answers);
  await nabla.visit("#example=parity&view=hole&page=formula");
  await nabla.press("Methods");
  await expectAnswers(["yes, unproved ✗ wrong", "dead end", "no ✓ right", "yes, unproved ✗ wrong", "no ✓ right"]);
  await nabla.visit("#example=paper&view=hole&page=formula&panel=methods");
  await expect(page.locator("[data-explanation=join-tree]")).toContainText("join tree");
  await expectAnswers(["proved: acyclic", "yes ✓", "yes ✓", "proved: acyclic", "yes ✓"]);
  // Two equalities and a clause that close a triangle: one model, and only Rooted narrows down to it.
  await nabla.follow("Explore");
  await nabla.open("one.cnf", "[[-1,2],[1,-2],[-2,3],[2,-3],[-1,-3]]");
  await nabla.follow("Counterexample");
  await nabla.press("Methods");
  await expect(page.locator("[data-method=rooted]")).toContainText("proved: one row each");
});

test("Part B's dead end is shown as such, and search gets past it", async ({ nabla, page }) => {
  await nabla.visit("#example=dead-end&method=part-b&step=end");
  await expect(page.locator("[data-status=dead-end]")).toContainText("proves nothing");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "affirmed");
  await nabla.press("Search");
  await nabla.press("Step");
  await expect(page.locator("[data-choice=open]")).toHaveCount(1);
  await nabla.press("To end");
  await expect(page.locator("[data-status=solved]")).toBeVisible();
  await expect(page.locator("[data-choice=failed]").first()).toBeVisible();
});

test("rooted shows its root, and says whose interpretation it is", async ({ nabla, page }) => {
  await nabla.visit("#example=twisted-ring&step=end");
  await nabla.press("Rooted");
  await nabla.press("Step");
  await expect(nabla.sentence).toContainText("x₁ = T, x₂ = T, x₄ = T at d₁ as the root");
  await expect(page.locator("[data-choice=open]")).toContainText("d₁ TTT");
  await expect(page.getByText("our interpretation")).toBeVisible();
  await nabla.press("To end");
  await expect(page.locator("[data-status=refuted]")).toContainText("proof");
});

test("the hunt's catch fools Part A", async ({ nabla }) => {
  await nabla.visit("#view=hole&page=hunt");
  await nabla.press("Run it");
  await nabla.press("To end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "affirmed");
  await expect(nabla.truth).toHaveAttribute("data-truth", "UNSAT");
});

test("the guide cites version 3 of the paper, and calls Theorem 7 unproved", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=claims");
  await expect(page.getByRole("link", { name: /heuristic/ })).toHaveAttribute("href", /0205064v3$/);
  await expect(page.locator("li", { hasText: "Theorem 7" }).locator(".status")).toHaveText("Unproved");
});

test("a long ring gets its loop, and a long ladder the limits that it hit", async ({ nabla, page }) => {
  const reason = page.getByRole("region", { name: "Explanation" });
  const explain = async (name, text) => {
    await page.goto("about:blank");
    await nabla.visit();
    await nabla.open(name, text);
    await nabla.follow("Counterexample");
    await nabla.follow("This formula");
    await page.locator("[data-explanation]").waitFor({ timeout: 0 });
  };
  test.slow();
  await explain("ring.cnf", ringFormula(10_000, true));
  await expect(reason).toContainText("a loop of 10,000 vertices");
  await explain("ladder.cnf", parityFormula(1500, 1));
  await expect(reason).toContainText(/200 nested splits\. The search by merges used up the work/);
  await expect(reason).toContainText("each variable counts twice");
  await expect(reason).not.toContainText("Haken");
});

test("a long list of clauses has pages, which follow the proof", async ({ nabla, page }) => {
  const groups = page.locator(".clause-group");
  const pages = page.getByRole("group", { name: "Pages of clauses" });
  await nabla.visit("#example=parity&view=hole&page=formula&by=merges");
  await expect(groups).toHaveCount(4);
  await expect(pages).toHaveCount(0);
  await nabla.open("ladder.cnf", parityFormula(30, 1));
  await nabla.press("Merges");
  await expect(groups).toHaveCount(50);
  await nabla.press("Next");
  await expect(pages).toContainText("Page 2 of 2");
  await expect(groups).toHaveCount(10);
  await nabla.press("Step");
  await expect(pages).toContainText("Page 1 of 2");
  await expect(page.locator(".clause-group.active").first()).toBeInViewport();
});

test("a proof by cases says once which vertices it uses", async ({ nabla, page }) => {
  await nabla.visit("#example=pigeons&view=hole&page=formula&by=cases");
  await expect(page.getByText("every vertex")).toHaveText([/Between them, the cases use every vertex/]);
});

test("each false claim links to a live example that shows it", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=claims");
  const shown = ["is a phantom", "Part B is at a dead end.", "Affirmed, and wrong."];
  const links = page.locator("li:has(.status.false) a");
  await expect(links).toHaveCount(shown.length);
  for (const [index, text] of shown.entries()) {
    await links.nth(index).click();
    await expect(page.getByRole("main")).toContainText(text);
    await page.goBack();
  }
});
