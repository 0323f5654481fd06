import { expect, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const TEACHING = "paper cascade refuted mixed-widths twisted-ring straight-ring smallest dead-end parity".split(" ");
const LEGIBLE = 20;
/** See docs/architecture.md. */
const LEGIBLE_IN_A_PICTURE = 16;

/** The texts among these that are too small for a room, or not wholly on screen. */
function illegible(page, selector, smallest = LEGIBLE) {
  return page.locator(selector).evaluateAll((all, least) => {
    const faults = all.flatMap((element) => {
      const box = element.getBoundingClientRect();
      const scale = element.getScreenCTM ? Math.hypot(element.getScreenCTM().a, element.getScreenCTM().b) : 1;
      const size = parseFloat(getComputedStyle(element).fontSize) * scale;
      const frames = [{ top: 0, left: 0, bottom: innerHeight, right: innerWidth }];
      for (let around = element.parentElement; around; around = around.parentElement) {
        if (getComputedStyle(around).overflowY !== "visible") frames.push(around.getBoundingClientRect());
      }
      const isCut = frames.some(
        (frame) =>
          box.top < frame.top - 2 ||
          box.bottom > frame.bottom + 2 ||
          box.left < frame.left - 2 ||
          box.right > frame.right + 2,
      );
      const isShort = element.matches(".clipped, .written") && element.scrollWidth > element.clientWidth;
      return size < least - 0.05 || isCut || isShort || box.width === 0
        ? [`${element.textContent}: ${size.toFixed(1)} px`]
        : [];
    });
    return all.length === 0 ? ["nothing is there"] : faults;
  }, smallest);
}

async function expectLegible(page, selectors) {
  for (const selector of selectors) {
    await expect.poll(() => illegible(page, selector), { message: `${selector} in ${page.url()}` }).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
}

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
]) {
  test.describe(`on a projector of ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("Explore has the clauses, the graph, the figure, the sentence and the verdict", async ({ nabla, page }) => {
      const parts = [
        ".clause .written",
        ".layer:not(.overlay) > g > .vertex-label",
        "[data-vertex] .count:first-of-type",
        ".conclusion b",
        ".verdict :is(dt, dd), .verdict:not([data-verdict=refuted]) p",
      ];
      for (const name of TEACHING) {
        await nabla.visit(`#example=${name}&mode=present&step=end`);
        await expect(page).toHaveURL(/#v=1/);
        await nabla.truth.waitFor();
        await expectLegible(page, parts);
        expect(await illegible(page, ".partners [data-row] text", LEGIBLE_IN_A_PICTURE)).toEqual([]);
      }
    });

    test("two runs, the rings and the plots can be read", async ({ nabla, page }) => {
      const plot = [".plot text", ".plot figcaption .field"];
      const views = {
        "#example=twisted-ring&step=end&beside=1&beside.example=straight-ring&beside.step=end": [
          ".clause .written",
          ".run-result span",
          ".sentence span",
        ],
        "#view=hole&twins.step=6": [
          ".ring-row text",
          ".ring .vertex-label",
          ".outcome text",
          "figcaption",
          ".twin-heading :is(span, p)",
        ],
        "#view=experiment&refutations.each=10": plot,
        "#view=experiment&page=growth&growth.each=1": plot,
        "#view=experiment&page=cost&cost.each=1": plot,
      };
      for (const [link, parts] of Object.entries(views)) {
        await nabla.visit(`${link}&mode=present`);
        await expect(page).toHaveURL(/#v=1/);
        await expectLegible(page, parts);
      }
    });
  });
}

test("a clicker goes through the steps, and on through the pages", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&mode=present&twins.step=5");
  await page.locator("[data-twist]").waitFor();
  await page.keyboard.press("PageDown");
  await expect(page.locator("figcaption").first()).toContainText("only after 2 laps");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("link", { name: "This formula" })).toHaveAttribute("aria-current", "page");

  await nabla.visit("#view=learn&page=clause&mode=present");
  await expect(nabla.title).toHaveText("A clause forbids one row");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".feedback")).toHaveAttribute("data-mark", "right");
  await page.keyboard.press("PageDown");
  await expect(nabla.title).toHaveText("Clauses are grouped into vertices");
  await page.keyboard.press("PageUp");
  await expect(nabla.title).toHaveText("A clause forbids one row");
});

test("Ask the class shows the next application, and gives nothing away", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=2&mode=present");
  await expect(page.locator(".track .removals")).toHaveCount(1);
  await page.getByLabel("Ask the class").check();
  await expect(page.getByRole("heading", { name: "Next: d₂ ∇ d₁" })).toBeVisible();
  await expect(page.locator(".partners .title")).toHaveText(["d₂ 5 rows", "d₁ 5 rows"]);
  await expect(page.locator(".track .marks, [data-state=removed], [data-supported], .lines")).toHaveCount(0);
  await expect(nabla.position).toHaveText("2");
  await page.keyboard.press("PageDown");
  await expect(nabla.sentence).toContainText("so one row has no partner");
  await expect(page.locator("[data-state=removed]")).toHaveAttribute("data-row", "TTT");
  await expect(page).toHaveURL(/answered=3/);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { name: "Next: d₂ ∇ d₃" })).toBeVisible();
  await expect(nabla.sentence).toContainText("Last step: ");
  await nabla.expectStep(3);
  await expect(page.locator(".arrow")).toHaveCount(1);
  await expect(page.locator(".packet, .arrow.strong, [data-state=removed]")).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(page.locator("[data-state=removed]")).toHaveCount(1);
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("heading", { name: "Next: d₂ ∇ d₁" })).toBeVisible();
  await nabla.press("Step");
  await expect(page.getByRole("heading", { name: "Next: d₂ ∇ d₃" })).toBeVisible();

  await nabla.visit("#example=parity&schedule=worklist&mode=present");
  await expect(page.locator(".phantom").first()).toBeVisible();
  await page.getByLabel("Ask the class").check();
  await expect(page.locator("[data-truth], .phantom")).toHaveCount(0);
  await expect(page.getByRole("main")).not.toContainText(/truth|and wrong|no model|See why/i);
  await page.keyboard.press("PageDown");
  await expect(nabla.truth).toHaveText("No");
});

test("Ask the class can skip the steps that remove nothing", async ({ nabla, page }) => {
  await nabla.visit("#example=parity&mode=present&ask=1");
  await nabla.tick("Skip steps that remove nothing");
  await expect(nabla.verdict).toContainText("Is there a model?");
  await page.keyboard.press("PageDown");
  await expect(nabla.truth).toHaveText("No");

  await nabla.visit("#example=paper&mode=present&ask=1&skip=1");
  await nabla.expectCounts([5, 5, 5]);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { name: "Next: d₂ ∇ d₁" })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(nabla.sentence).toContainText("so one row has no partner");
  await page.keyboard.press("PageDown");
  await nabla.expectStep(12);
});

test("a clicker reveals a chapter's answer with one press, and goes on with the next", async ({ nabla, page }) => {
  for (const chapter of ["stakes", "repairs", "graph"]) {
    await nabla.visit(`#view=learn&page=${chapter}&mode=present`);
    await expect(page).toHaveURL(new RegExp(`#v=1.*page=${chapter}`));
    await nabla.button("Check").waitFor();
    await page.keyboard.press("PageDown");
    await expect(page.locator(".feedback")).toHaveAttribute("data-mark", "right");
    await page.keyboard.press("PageDown");
    await expect(page.locator("[data-mark=right]")).toHaveCount(0);
  }
});

test("links in the guide keep presenter mode", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=claims&mode=present");
  await nabla.follow("The dead end");
  await expect(nabla.sentence).toContainText("A dead end");
  await expect(nabla.button("Stop presenting")).toBeVisible();
  await page.goBack();
  await expect(nabla.title).toHaveText("The paper, beside the tool");
});

test("two runs step under one transport", async ({ nabla, page }) => {
  await nabla.visit("#example=paper");
  await nabla.press("Side by side");
  await expect(nabla.sentence).toHaveCount(2);
  await nabla.press("Step");
  await nabla.expectCounts([5, 5, 5, 4, 5, 5]);
  await nabla.press("To end");
  await expect(page.locator(".run-result")).toContainText(["in 12 steps", "in 1 step"]);
  await expect(page.locator(".alike")).toContainText("Both runs say yes, with the same rows at every vertex");
  await page.getByRole("combobox", { name: "Formula" }).selectOption("refuted");
  await expect(page.getByRole("region", { name: "Second formula" })).toContainText("Refuted");
  await nabla.press("One run");
  await nabla.expectCounts([5, 5, 5]);
});

for (const viewport of [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
]) {
  test(`Explore keeps the graph and Step in view at ${viewport.width} px`, async ({ nabla, page }) => {
    await page.setViewportSize(viewport);
    await nabla.visit();
    const verdict = page.getByText(/^undecided$/i).first();
    const formula = page.locator(".glance p, .clause").filter({ visible: true }).last();
    for (const part of [page.getByRole("application"), nabla.button("Step"), nabla.button("More")]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    await expect(viewport.width > 1000 ? nabla.verdict : verdict).toBeInViewport();
    await expect(viewport.width > 1000 ? formula : page.locator(".glance p")).toBeInViewport();
  });
}
