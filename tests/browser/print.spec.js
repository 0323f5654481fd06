import { inflateSync } from "node:zlib";
import { expect, test } from "./nabla.js";

test.use({ colorScheme: "dark", reducedMotion: "reduce" });

/** Between the margins of A4. */
const PAPER = { width: 703, height: 1032 };

/** A link, and the picture or table that must be on the paper. */
const SCREENS = [
  ["#view=front&front.step=13", ".borders"],
  ["#example=paper", ".graph"],
  ["#example=refuted&step=end&why=36-5", ".argument"],
  ["#example=dead-end&method=search&step=end&mode=present", ".search-tree"],
  ["#example=paper&step=3&beside=1&beside.schedule=worklist", ".graph"],
  ["#example=smallest&method=dpll&step=5", ".clause-states"],
  ["#puzzle=1.sudoku.4.0230001003000140&step=3", ".board-picture"],
  ["#example=parity&view=hole&page=formula&proof.step=1", "[data-proof] [data-admissible]"],
  ["#view=hole&page=claims", ".claims"],
  ["#view=learn&page=application", "[data-partners]"],
  ["#view=experiment&refutations.each=3", ".plot .layer"],
];

/** A browser lays the page out for the paper only after it has turned to the print styles. */
async function turnToPaper(page) {
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize(PAPER);
}

/** A heading alone has fewer. */
const LEAST_LETTERS = 60;

/** How many letters a PDF's first page draws. */
async function lettersOnFirstPage(page) {
  const pdf = (await page.pdf({ format: "Letter", pageRanges: "1" })).toString("latin1");
  let letters = 0;
  for (const [, stream] of pdf.matchAll(/\/FlateDecode\n\/Length \d+>> stream\n(.*?)\nendstream/gs)) {
    const content = inflateSync(Buffer.from(stream, "latin1")).toString("latin1");
    letters += content.match(/> Tj\n/g)?.length ?? 0;
  }
  return letters;
}

for (const [link, subject] of SCREENS) {
  test(`"${link}" prints from the first page, in light colours, within the paper and without its buttons`, async ({
    nabla,
    page,
  }) => {
    await nabla.visit(link);
    await page.locator(subject).first().waitFor();
    expect(await lettersOnFirstPage(page)).toBeGreaterThan(LEAST_LETTERS);
    await turnToPaper(page);
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(page.locator("body")).toHaveCSS("color", "rgb(0, 0, 0)");
    await expect(page.getByRole("button", { name: /^(Step|Share|Check|Edit|Options|Close)/ })).toHaveCount(0);
    await expect(page.getByRole("navigation")).toHaveCount(0);
    const box = await page.locator(subject).first().boundingBox();
    expect(Math.min(box.width, box.height)).toBeGreaterThan(20);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PAPER.width);
  });
}

test("a step prints on one page, with its figure, and leaves the screen as it was", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  const place = await nabla.vertex("1,2,3").getAttribute("transform");
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(nabla.vertex("1,2,3")).toHaveAttribute("transform", place);

  await turnToPaper(page);
  await expect(page.locator("[data-state=removed] .cross")).toBeVisible();
  await expect(page.locator(".swatch").first()).toHaveCSS("print-color-adjust", "exact");
});
