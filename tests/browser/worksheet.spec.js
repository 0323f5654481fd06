import { spellSheet } from "nabla-sat";
import { QUESTIONS, TITLE } from "./homework-class.js";
import { expect, test } from "./nabla.js";

const KINDS = ["rows", "edge", "yes", "phantom", "prove"];
const SHORT = QUESTIONS.map(({ formula }, index) => ({ kind: KINDS[index], formula, encoding: "direct" }));
const LAMPS = Array.from({ length: 23 }, (_, lamp) => `not lamp${lamp} or lamp${lamp + 1} or switch_number_${lamp}`);
/** Its 24 tables take several pages. */
const LONG = { kind: "edge", formula: ["lamp0", ...LAMPS].join("\n"), encoding: "direct" };
const NAMES = ["Ada", "Bo", "Cy"];

const linkTo = (page, sheet) => `#v=1&view=learn&page=${page}&sheet=${spellSheet({ title: TITLE, ...sheet })}`;

async function printedPages(page, format) {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
}

async function listClass(page) {
  await page.getByRole("textbox").fill(NAMES.join("\n"));
  await expect(page.locator(".paper:not(.paper-draft)")).toHaveCount(NAMES.length);
}

/** Each page's heading, and the captions of the tables that lie wholly on it. */
function pagesOf(copy) {
  return copy.locator(".paper-page").evaluateAll((pages) =>
    pages.map((page) => {
      const { left, right, bottom } = page.getBoundingClientRect();
      const isOnPage = (box) => box.left >= left - 1 && box.right <= right + 1 && box.bottom <= bottom + 1;
      const tables = [...page.querySelectorAll("table")].filter((table) => isOnPage(table.getBoundingClientRect()));
      return {
        heading: page.querySelector("header").textContent,
        tables: tables.map(({ caption }) => caption.textContent),
      };
    }),
  );
}

for (const [name, kind, questions] of [
  ["one question", "worksheet", SHORT.slice(0, 1)],
  ["five questions", "worksheet", SHORT],
  ["a long question first", "worksheet", [LONG, ...SHORT]],
  ["more tables than one draft takes", "worksheet", [LONG, ...SHORT, LONG, ...SHORT, LONG, ...SHORT]],
  ["twenty questions", "key", [...SHORT, ...SHORT, ...SHORT, ...SHORT]],
]) {
  test(`a ${kind} of ${name} names each page, and gives each student whole sheets of paper`, async ({
    nabla,
    page,
  }) => {
    await nabla.visit(linkTo(kind, { questions, variants: true }));
    await listClass(page);
    await page.emulateMedia({ media: "print" });
    let total = 0;
    for (const [index, student] of NAMES.entries()) {
      const pages = await pagesOf(page.getByRole("article").nth(index));
      expect(pages.length % 2).toBe(0);
      for (const [number, { heading }] of pages.entries())
        expect(heading).toMatch(new RegExp(`Sheet \\w+ · Page ${number + 1} of ${pages.length}Name ${student}`));
      total += pages.length;
    }
    // Each page begins with a break, so with as many printed none is empty and none is cut in two.
    for (const format of ["A4", "Letter"]) expect(await printedPages(page, format)).toBe(total);
  });
}

test("a question that is longer than a page starts on the first, and has each table once", async ({ nabla, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await nabla.visit(linkTo("worksheet", { questions: [LONG] }));
  await expect(page.getByText("Page 2 of")).toBeAttached();
  await page.emulateMedia({ media: "print" });
  const pages = await pagesOf(page.getByRole("article"));
  expect(pages[0].tables.length).toBeGreaterThan(0);
  const printed = pages.flatMap(({ tables }) => tables);
  expect(printed).toHaveLength(24);
  expect(new Set(printed).size).toBe(24);
  expect(await printedPages(page, "A4")).toBe(pages.length);
});

test("one-sided printing adds no blank page", async ({ nabla, page }) => {
  await nabla.visit(linkTo("worksheet", { questions: SHORT.slice(0, 1), variants: true }));
  await listClass(page);
  await page.getByLabel("Two-sided").uncheck();
  await expect(page.getByText("left blank")).toHaveCount(0);
  expect(await printedPages(page, "A4")).toBe(NAMES.length);
});

test("a key with no names says on paper that it does not answer the variants", async ({ nabla, page }) => {
  const warning = page.getByText("These answers are for the original questions only.");
  await nabla.visit(linkTo("key", { questions: SHORT, variants: true }));
  await page.emulateMedia({ media: "print" });
  await expect(warning).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  await listClass(page);
  await expect(warning).toHaveCount(0);

  await nabla.visit(linkTo("key", { questions: SHORT }));
  await expect(page.getByRole("article")).toContainText("FT and FF.");
  await expect(warning).toHaveCount(0);
});
