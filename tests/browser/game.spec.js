import { expect, test } from "./nabla.js";

const GAME = "view=hole&page=game";
const TRIANGLE = "puzzle=1.triangle.2.111.000";

const button = (page, variable) => page.locator(`button[data-variable="${variable}"]`);
const held = (page) => page.locator("button[data-variable][aria-pressed=true]");

async function press(page, ...variables) {
  for (const variable of variables) await button(page, variable).click();
}

async function expectGame(page, standing) {
  await expect(page.locator("[data-game]")).toHaveAttribute("data-game", standing);
}

test("under Part A's rule the liar changes the root, and width 3 catches it", async ({ nabla, page }) => {
  await nabla.visit(`#example=twisted-ring&${GAME}`);
  await press(page, 1, 2, 3);
  await expect(nabla.sentence).toHaveText("No vertex has x₁, x₂ and x₃ together. Let one go first.");
  await press(page, 1, 3, 2, 1);
  await expect(nabla.sentence).toContainText(/said x₁\s=\sT, and now says x₁\s=\sF!.*That is the hole/);
  await expect(button(page, 1)).toHaveClass(/changed/);
  await expectGame(page, "playing");

  await nabla.press("Can the liar be caught?");
  await expect(page.locator(".game-advice")).toContainText("cannot be caught, which is why Part A wrongly says yes");
  await expect(nabla.button("Hint")).toHaveCount(0);
  await nabla.follow("Try width 3");
  await expect(held(page)).toHaveCount(0);
  await nabla.press("Show me");
  await expect(nabla.button("Pause")).toBeVisible();
  await nabla.press("To end");
  await expectGame(page, "caught");
  await expect(nabla.sentence).toContainText(/Caught!.* the clause .* false/);
});

test("following the hints wins, by keyboard", async ({ nabla, page }) => {
  await nabla.visit(`#example=parity&${GAME}&width=5`);
  await expectGame(page, "playing");
  for (let step = 1; (await page.locator("[data-game=playing]").count()) > 0; step++) {
    expect(step).toBeLessThan(10);
    await nabla.button("Hint").press("Enter");
    await page.locator("button.hinted").press("Space");
    await nabla.expectStep(step);
  }
  await expect(nabla.sentence).toContainText("Caught!");
});

test("the liar never slips in random play, however fast the presses come", async ({ nabla, page }) => {
  await nabla.visit(`#example=parity&${GAME}&width=4`);
  await expectGame(page, "playing");
  const presses = [];
  const hand = new Set();
  for (let seed = 1; presses.length < 200; seed = (seed * 48271) % 2147483647) {
    const variable = (seed % 6) + 1;
    if (hand.delete(variable) || (hand.size < 4 && hand.add(variable))) presses.push(variable);
  }
  await page.evaluate(
    (all) => all.forEach((one) => document.querySelector(`[data-variable="${one}"]`).click()),
    presses,
  );
  await nabla.expectStep(200);
  await expectGame(page, "playing");
  await expect(held(page)).toHaveCount(hand.size);
});

test("the lie is trapped by the edges that are held, and escapes by one that is let go", async ({ nabla, page }) => {
  const shaded = page.locator("[data-lie]");
  await nabla.visit(`#example=parity&${GAME}&width=4`);
  await expect(shaded).toHaveAttribute("data-lie", "1,2,3,4");
  for (const variable of [1, 2, 3]) await page.locator(`[data-chip="${variable}"]`).click();
  await expect(shaded).toHaveAttribute("data-lie", "2,3,4");
  await press(page, 4, 5);
  await expect(nabla.sentence).toHaveText("You already hold 4 values. Let one go before you ask for x₅.");
  await press(page, 1);
  await expect(shaded).toHaveAttribute("data-lie", "1,2,3,4");
  await expect(nabla.sentence).toContainText("the lie can move along");
});

test("on a map the regions are pressed", async ({ nabla, page }) => {
  await nabla.visit(`#${TRIANGLE}&${GAME}&width=3`);
  for (const place of [0, 1, 2]) await page.locator(`[data-place="${place}"]`).click();
  await expectGame(page, "caught");
  await expect(nabla.sentence).toContainText(/Caught! \w+ is (red|blue) and \w+ is \1, but they share a border/);
});

test("a stored link opens its play, and a move from an earlier turn drops the later ones", async ({ nabla, page }) => {
  await nabla.visit(`#example=smallest&${GAME}&width=3&played=1.2.3.1.4.2.1&turn=5&told=1`);
  await nabla.expectStep(5);
  await expect(page.locator("button[data-variable]")).toHaveText(["x₁ was T", "x₂ T", "x₃ T", "x₄ T"]);
  await press(page, 3);
  await expect(page).toHaveURL(/played=1\.2\.3\.1\.4\.3&turn=6/);
  await nabla.press("Back");
  await expect(held(page)).toHaveCount(3);
});

test("a link with more presses than one message from the worker holds opens at any turn", async ({ nabla, page }) => {
  const played = `${"1.1.".repeat(200)}2.3`;
  await nabla.visit(`#example=parity&${GAME}&width=3&played=${played}&turn=201`);
  await expect(held(page)).toHaveText([/x₁/]);
  await nabla.press("To end");
  await nabla.expectStep(402);
  await expect(held(page)).toHaveText([/x₂/, /x₃/]);
});

test("a small graph with too many variables for their buttons is refused", async ({ nabla, page }) => {
  const withVariables = (count) => {
    const alwaysTrue = Array.from({ length: count - 1 }, (_, index) => `${index + 2} -${index + 2} 0`);
    return ["1 0", "-1 0", ...alwaysTrue].join("\n");
  };
  await nabla.visit(`#example=parity&${GAME}`);
  await nabla.offer("most.cnf", withVariables(500));
  await expect(page.locator("button[data-variable]")).toHaveCount(500);
  await nabla.offer("more.cnf", withVariables(501));
  await expect(nabla.title).toHaveText("Too large to play.");
});

test("a game exports its picture and its sentences", async ({ nabla, page }) => {
  await nabla.visit(`#example=smallest&${GAME}&width=4&played=1.2.3.4&turn=end`);
  await expectGame(page, "caught");
  await nabla.press("Share");
  expect(String((await nabla.download("Picture as SVG")).bytes)).toContain("Caught!");
  expect(String((await nabla.download("Steps as JSON")).bytes)).toContain("The liar says");
});

test("moves that cannot be made are named, and the game can start again", async ({ nabla, page }) => {
  for (const [played, reason] of [
    ["1.2.3.4", "does not allow"],
    ["99", "no such variable"],
  ]) {
    await nabla.visit(`#example=parity&${GAME}&width=3&played=${played}`);
    await expect(nabla.alert).toContainText(reason);
    await nabla.press("Start again");
    await expectGame(page, "playing");
  }
});

test("a formula with a model has no liar, and another formula starts afresh", async ({ nabla, page }) => {
  await nabla.visit(`#example=parity&${GAME}&width=3&played=5.6&turn=2`);
  await expect(held(page)).toHaveCount(2);
  await nabla.offer("fine.cnf", "1 2 0\n-1 2 0\n");
  await expect(nabla.title).toHaveText("There is no liar here.");
  await nabla.offer("empty.cnf", "p cnf 1 2\n1 0\n0\n");
  await expect(nabla.sentence).toContainText("empty clause");
  await expectGame(page, "caught");
});

test("a width over the limit is not offered, and a link that asks for it is refused", async ({ nabla, page }) => {
  await nabla.visit(`#example=parity&${GAME}`);
  const links = Array.from({ length: 29 }, (_, link) => `-${link + 1} ${link + 2} 0`);
  await nabla.offer("chain.cnf", ["1 0", ...links, "-30 0"].join("\n"));
  await expect(button(page, 30)).toBeVisible();
  await expect(page.locator(".game-rules button")).toHaveText(["Part A", "Width 3", "4", "5", "6"]);
  await expect(page).toHaveURL(/chain/);
  await page.goto(`${page.url()}&width=8`);
  await expect(nabla.alert).toContainText("Width 8 takes at most 23 variables, and this formula has 30");
  await nabla.press("Width 3");
  await expectGame(page, "playing");
});

test("each formula of the ladder fools one test more, and opens its game", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=ladder");
  await expect(page.locator("[data-ladder=done]")).toBeVisible({ timeout: 60_000 });
  await expect(page.locator(".catches")).toHaveText([3, 4, 5, 6, 7, 8].map((width) => `Width ${width} catches it`));
  for (const rung of await page.locator("[data-rung]").all()) {
    const strongestFooled = await rung.locator(".fooled").last().getAttribute("href");
    await expect(rung.locator(".rung-formula")).toHaveAttribute("href", strongestFooled);
  }
  await nabla.follow("Width 6 catches it");
  await expectGame(page, "playing");
  await expect(page).toHaveURL(/example=utility.*width=6/);
});

test("Methods gives the least width", async ({ nabla, page }) => {
  const least = page.locator("[data-least-width]");
  await nabla.visit("#example=dead-end&view=hole&page=formula&panel=methods");
  await expect(least).toContainText("none, since the formula has a model");
  await nabla.visit("#example=petersen&view=hole&page=formula&panel=methods");
  await expect(least).toContainText("says no: 7.");
  await nabla.follow("Catch the liar with 7 variables");
  await expect(nabla.button("Width 7")).toHaveAttribute("aria-pressed", "true");
});

test("a long clause's helpers have buttons, and the hints lead through them", async ({ nabla, page }) => {
  await nabla.visit(`#example=parity&${GAME}`);
  await nabla.offer("long.txt", "a or b or c or d or e\na = b\nb = c\nc = d\nd = e\n~a or ~b or ~c or ~d or ~e");
  await expect(nabla.page.getByText("“long.txt” has no model")).toBeVisible();
  await nabla.press("Width 5");
  await expectGame(page, "playing");
  await expect(page.locator("button[data-variable]")).toHaveCount(9);
  for (let step = 1; (await page.locator("[data-game=playing]").count()) > 0; step++) {
    await nabla.press("Hint");
    await expect(page.locator("button.hinted")).toBeInViewport();
    await page.locator(".chip.hinted").last().click();
    await nabla.expectStep(step);
  }
  await expect(nabla.sentence).toContainText("Caught!");
});

test("each parity vertex says what it needs, and a hint's edge has its name", async ({ nabla, page }) => {
  const expectMarks = async (vertices) => {
    await expect(page.locator(".parity")).toHaveText(Array(vertices).fill(/^(odd|even)$/));
    // The formula has no model because the demands add up to an odd number.
    expect((await page.locator(".parity.odd").count()) % 2).toBe(1);
  };
  await nabla.visit(`#example=parity&${GAME}`);
  await expectMarks(4);
  await nabla.visit(`#example=petersen&${GAME}&width=7&hint=1`);
  await expectMarks(10);
  await expect(page.locator(".chip.hinted text")).toHaveText("x₁");

  // This ring has too many edges for chips.
  const links = Array.from({ length: 59 }, (_, link) => `v${link} = v${link + 1}`);
  await nabla.offer("ring.txt", [...links, "v59 xor v0"].join("\n"));
  await expect(page.locator(".parity")).toHaveCount(60);
  await expect(page.locator(".parity.odd")).toHaveCount(1);
  await nabla.press("Width 3");
  await nabla.press("Hint");
  await expect(page.locator(".chip.hinted")).toHaveText(await page.locator("button.hinted .name").textContent());
  await expect(page.locator("button.hinted")).toBeInViewport();
});
