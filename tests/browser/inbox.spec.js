// Hand-ins and links as they arrive.
import { handInLink, spellSheet } from "nabla-sat";
import { marksTable, paste } from "./homework-class.js";
import { expect, test } from "./nabla.js";

const SHEET = { title: "Week 1", questions: [{ kind: "rows", formula: "a\nnot a or b" }] };
/** A4 without its margins, in CSS pixels. */
const PAPER = { width: 703, height: 1032 };

const addFiles = (page, ...files) => page.locator(".pile input[type=file]").first().setInputFiles(files);

test("a mailbox gives every hand-in, and a file that cannot be read is named", async ({ nabla, page }) => {
  await paste(nabla, "From: Cy <cy@example.edu>\nSubject: Sorry\n\nI was ill.");
  await addFiles(page, "tests/inbox/scanner-star.mbox", "tests/inbox/form.xlsx");
  await expect(page.locator(".set-aside li")).toHaveText([
    /from Cy <cy@example.edu>: No hand-in link was found in this mail, “Sorry”/,
    /^form.xlsx: This is a spreadsheet. Save it as CSV/,
  ]);
  expect((await marksTable(nabla)).map(([name]) => name)).toEqual(["Ada Quill", "Ben Marsh"]);
});

test("the teacher chooses which hand-in counts, and more files leave that choice", async ({ nabla, page }) => {
  await paste(nabla, [handInLink(SHEET, "Ada", ["FF"]), handInLink(SHEET, "ADA", ["FT.FF"])].join("\n"));
  await expect(page.getByText("0 of 1 right")).toBeVisible();
  const choose = page.getByRole("row", { name: /^ADA/ }).getByRole("button", { name: "Count this one" });
  await choose.press("Enter");
  await expect(page.getByText("1 of 1 right")).toBeVisible();
  await expect(choose).toBeFocused();
  await expect(page.getByRole("rowheader", { name: /^Ada/ })).toContainText("Does not count");
  expect(String((await nabla.download("Export CSV")).bytes)).toMatch(/^Ada,.*counts instead/m);

  await addFiles(page, { name: "late.txt", mimeType: "text/plain", buffer: Buffer.from(handInLink(SHEET, "Bo", [])) });
  await expect(page.getByText("1 of 2 right")).toBeVisible();
});

test("two hand-ins under one name say when their mails were sent", async ({ nabla, page }) => {
  const mail = (day, answer) =>
    `From ada@example.edu\nFrom: ada@example.edu\nDate: ${day} Mar 2026 12:00:00 +0000\n\n${handInLink(SHEET, "Ada", [answer])}\n`;
  await paste(nabla, [mail(20, "FF"), mail(10, "FT.FF")].join("\n"));
  await expect(page.getByRole("rowheader", { name: /^Ada/ })).toContainText([
    /Sent 2[01] Mar 2026/,
    /Sent 1[01] Mar 2026/,
  ]);
});

test("a printed table has every student and every question", async ({ nabla, page }) => {
  const sheet = { ...SHEET, questions: Array(20).fill(SHEET.questions[0]) };
  const links = Array.from({ length: 120 }, (_, index) =>
    handInLink(sheet, `Student ${index}`, Array(20).fill("FT.FF")),
  );
  await paste(nabla, links.join("\n"));
  expect(await marksTable(nabla)).toHaveLength(50);
  await page.setViewportSize(PAPER);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await marksTable(nabla)).toHaveLength(120);
  const { x, width } = await page.getByRole("table", { name: "Marks" }).boundingBox();
  expect(x + width).toBeLessThanOrEqual(PAPER.width);
});

test("a damaged link opens what was meant, or says that it is not understood", async ({ nabla, page }) => {
  const fields = `v=1&view=learn&page=sheet&sheet=${spellSheet(SHEET)}`;
  for (const damaged of [fields.replaceAll("&", "&amp;"), encodeURIComponent(fields), `${fields}”).`]) {
    await page.goto("about:blank");
    await nabla.visit(`#${damaged}`);
    await expect(nabla.title).toHaveText(SHEET.title);
  }
  await page.goto("about:blank");
  await nabla.visit("#v=1&vie");
  await expect(nabla.alert).toContainText("not understood");
});

test("only a link of over 2,000 characters comes with a warning", async ({ nabla, page }) => {
  const warning = page.getByText("some chats cut");
  await nabla.visit();
  await nabla.press("Share");
  await page.getByRole("textbox", { name: "Link to this step" }).waitFor();
  await expect(warning).toHaveCount(0);
  await nabla.press("Close");
  const names = Array.from({ length: 500 }, (_, index) => `x${(index ** 3 * 7919).toString(36)}`);
  await nabla.open("long.txt", `a or b\n# ${names.join(" ")}`);
  await nabla.press("Share");
  const { length } = await page.getByRole("textbox", { name: "Link to this step" }).inputValue();
  await expect(warning).toContainText(`has ${length.toLocaleString("en")} characters`);
});
