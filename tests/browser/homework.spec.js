import axe from "axe-core";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { Exercise, handInLink, spellSheet } from "nabla-sat";
import { nabla as command } from "../node/support.js";
import {
  addQuestion,
  answer,
  giveName,
  handIn,
  marksTable,
  paste,
  QUESTIONS,
  setSheet,
  sheetLink,
  TITLE,
  turnTo,
} from "./homework-class.js";
import { expect, Nabla, test } from "./nabla.js";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, serviceWorkers: "block" };
const KINDS = ["rows", "edge", "yes", "phantom", "prove"];
const SHEET = {
  title: TITLE,
  questions: QUESTIONS.map(({ formula }, index) => ({ kind: KINDS[index], formula, encoding: "direct" })),
};

const linkTo = (sheet, page = "sheet") => `#v=1&view=learn&page=${page}&sheet=${spellSheet(sheet)}`;
const kindsOnSheet = (page) => page.locator(".question-list h3");

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test("five kinds on own formulas get the same marks from the page and the command", async ({
  nabla,
  page,
  browser,
}) => {
  test.slow();
  const students = {
    "=1+1": ["wrong", "right", "blank", "wrong", "blank"],
    "<b>Bo</b>": ["wrong", "wrong", "wrong", "right", "wrong"],
    "Zoë Ångström": ["right", "right", "right", "right", "right"],
  };
  const link = await setSheet(nabla);
  await expectAccessible(page);

  const mails = [];
  for (const [name, results] of Object.entries(students)) {
    const phone = await browser.newPage(PHONE);
    const student = new Nabla(phone, link);
    await student.visit("");
    await giveName(student, name);
    await answer(student, results);
    await phone.reload();
    await turnTo(student, 2);
    await expect(phone.locator("[data-mark]")).toHaveCount(0);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    mails.push(`Dear teacher,\nhere it is: ${await handIn(student)}.\n`);
    await phone.close();
  }

  await paste(nabla, mails.join("\n"));
  const total = (results) => results.filter((result) => result === "right").length;
  const expected = Object.entries(students).map(([name, results]) => [name, ...results, total(results)]);
  expect((await marksTable(nabla)).sort()).toEqual(expected.sort());
  await expect(page.getByRole("region", { name: "By question" })).toContainText(
    "Most common wrong answer, from 2 students: FF",
  );
  await expectAccessible(page);

  const rows = command(["mark", "-"], mails.join("\n")).stdout.trim().split("\n").slice(1);
  const printed = rows.map((row) => row.split(",")).map(([name, , question, result]) => [name, question, result]);
  const inCsv = (name) => name.replace(/^=/, "'=");
  expect(printed).toEqual(
    Object.entries(students).flatMap(([name, results]) =>
      results.map((result, index) => [inCsv(name), String(index + 1), result]),
    ),
  );

  const csv = (await nabla.download("Export CSV")).bytes.toString();
  expect(csv).toMatch(/^\uFEFFname,sheet,total,question 1,/);
  expect(csv).toMatch(/^'=1\+1,Week 3.*,1,wrong,right,blank,wrong,blank,/m);

  await nabla.press("=1+1, question 4: wrong");
  await expect(page.getByRole("dialog")).toContainText("FF at d₂ is no phantom, for this model has it");
  await expect(nabla.button("This one: FF at d₂")).toHaveAttribute("aria-pressed", "true");
});

test("what is on screen is set as a question, and the kinds that do not fit say why", async ({ nabla, page }) => {
  await nabla.visit("#example=twisted-ring");
  await nabla.press("Share");
  await nabla.press("Set as a question");
  await expect(page.locator(".unfit", { hasText: "Find the phantom" })).toContainText("It has no model");
  await nabla.press("Add: Prove the yes wrong");
  await nabla.press("Close");
  await nabla.visit("#view=learn&page=fool/2");
  await nabla.press("Share");
  await nabla.press("Set as a question");
  await nabla.press("Add: Fool Part A");
  await nabla.press("Go to the sheet");
  await expect(kindsOnSheet(page)).toHaveText(["Prove the yes wrong", "Fool Part A"]);
});

test("questions are reordered, removed and tried, and the sheet survives a reload", async ({ nabla, page }) => {
  const [rows, edge, yes] = QUESTIONS.map(({ kind }) => kind);
  await setSheet(nabla, QUESTIONS.slice(0, 3));
  await nabla.press("Move question 3 up");
  await nabla.press("Remove question 1");
  await expect(kindsOnSheet(page)).toHaveText([yes, edge]);
  await nabla.press("Undo");
  await page.reload();
  await expect(kindsOnSheet(page)).toHaveText([rows, yes, edge]);

  await nabla.press("Try question 1");
  await QUESTIONS[0].right(nabla);
  await nabla.press("Check");
  await expect(page.locator("[data-mark=right]")).toContainText("two rows have no partner. That makes wet true");
  await nabla.press("Close");

  await nabla.press("New sheet");
  await addQuestion(nabla, QUESTIONS[3]);
  await nabla.pick("Sheet", TITLE);
  await expect(kindsOnSheet(page)).toHaveText([rows, yes, edge]);
});

test("each kind's example fits it, and a text with two meanings waits for a choice", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=set");
  const box = page.getByLabel("Formula for the question");
  for (const { kind } of QUESTIONS) {
    await nabla.press(`Example: ${kind}`);
    await nabla.press(`Add: ${kind}`);
    await nabla.press("Clear");
  }
  await expect(kindsOnSheet(page)).toHaveText(QUESTIONS.map(({ kind }) => kind));
  await box.fill("pvq\nnot p");
  await expect(page.locator("[data-doubt]")).toContainText("“pvq” was read as one variable");
  await expect(nabla.button(`Add: ${QUESTIONS[0].kind}`)).toHaveCount(0);
  await nabla.press("Write “p | q”");
  await expect(nabla.button(`Add: ${QUESTIONS[0].kind}`)).toBeVisible();
});

test("a practice sheet is marked at once", async ({ nabla, page }) => {
  await setSheet(nabla, QUESTIONS.slice(0, 1));
  await page.getByLabel("For practice").check();
  await page.goto(await sheetLink(nabla));
  await giveName(nabla, "Ada");
  await QUESTIONS[0].wrong(nabla);
  await nabla.press("Check");
  await expect(page.locator("[data-mark=wrong]")).toContainText("FT has rain = F");
  await expectAccessible(page);
});

test("on a phone, each mark comes into view and stays there", async ({ nabla, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await nabla.visit(linkTo({ ...SHEET, practice: true }));
  await giveName(nabla, "Ada");
  const checks = ["Check", "Apply ∇", "Check"];
  for (const [index, question] of QUESTIONS.entries()) {
    await turnTo(nabla, index + 1);
    await question.right(nabla);
    if (checks[index]) await nabla.press(checks[index]);
    if (question.kind === "Find the phantom") await nabla.button("Reverse").waitFor();
    await expect(page.locator("[data-mark=right]")).toBeInViewport({ ratio: 0.9 });
  }
});

test("handing in tells of an answer that cannot be read, and not of one that is wrong", async ({ nabla, page }) => {
  await nabla.visit(linkTo({ title: TITLE, questions: [{ kind: "fool", seed: 1 }, SHEET.questions[0]] }));
  await giveName(nabla, "Ada");
  await page.getByRole("textbox").fill("a or or b");
  await nabla.follow("Next question");
  await QUESTIONS[0].wrong(nabla);
  await nabla.press("Hand in");
  await expect(page.getByRole("dialog").locator(".alarm")).toHaveText([
    "Question 1 has an answer that is unfinished or cannot be read.",
  ]);
});

test("each name has its own variant and its own answers", async ({ nabla, page }) => {
  const sheet = { ...SHEET, variants: true };
  const links = [];
  await nabla.visit(linkTo(sheet));
  for (const name of ["Ada", "Émile"]) {
    await giveName(nabla, name.normalize("NFD"));
    await expect(page.locator(":checked")).toHaveCount(0);
    const { answer: going } = new Exercise(sheet.questions[0], { name, index: 0 }).key();
    for (const row of going.split(".")) await page.getByLabel(`${row} goes`).check();
    links.push(await handIn(nabla));
    await nabla.press("This is not me");
  }
  await giveName(nabla, "ada");
  await expect(page.locator(":checked")).toHaveCount(2);
  await paste(nabla, links.join("\n"));
  expect((await marksTable(nabla)).map(([name, first]) => [name, first])).toEqual([
    ["Ada", "right"],
    ["Émile", "right"],
  ]);
});

test("a sheet that is too long for a link travels as a file, and so does its hand-in", async ({ nabla, page }) => {
  const bulky = ({ kind, formula }) => ({ kind, formula: `// ${randomBytes(4500).toString("base64url")}\n${formula}` });
  await nabla.visit("#view=learn&page=set");
  for (const question of QUESTIONS.slice(0, 2)) await addQuestion(nabla, bulky(question));
  await expect(page.getByText("This sheet is too long for a link")).toBeVisible();
  const sheet = await nabla.download("Save as a file");
  await nabla.offer(sheet.name, sheet.bytes);
  await giveName(nabla, "Ada");
  await answer(nabla, ["right", "wrong"]);
  await nabla.press("Hand in");
  const { name, bytes: buffer } = await nabla.download("Save as a file");
  await nabla.visit("#view=learn&page=mark");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), nabla.press("Add files")]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer });
  expect(await marksTable(nabla)).toEqual([["Ada", "right", "wrong", 1]]);
});

test("dropped files are marked, and nothing in them is passed over", async ({ nabla, page }) => {
  const link = (name, answers, sheet = SHEET) => `https://example.edu/${handInLink(sheet, name, answers)}`;
  const files = {
    "class.csv": `id;text\n1;${link("Ada", ["FT.FF"])}\n2;${link("Bo", ["FF"]).slice(0, -20)}\n3;${link("ADA", ["FF"])}`,
    "late.txt": `${link("Cy", [], { ...SHEET, practice: true })}\n${link("Di", [], { ...SHEET, title: "Week 2" })}`,
    "single.txt": "http://localhost/#v=1&example=paper&view=learn&page=rows%2F1&answer=zqzhjn-TFT.TFF",
    "empty.txt": "I forgot.",
  };
  await nabla.visit("#view=learn&page=mark");
  await page.getByRole("heading", { name: "Mark a class" }).waitFor();
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(all)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  expect((await marksTable(nabla)).map(([name]) => name)).toEqual(["Ada", "ADA"]);
  await expect(page.getByRole("rowheader", { name: /^ADA/ })).toContainText("Does not count");
  await expect(page.locator(".set-aside li")).toHaveText([
    /^Bo: The link is cut short/,
    /^Cy: It answers an altered sheet/,
    /^Di: It answers another sheet: Week 2/,
    /^single.txt, line 1: It answers a single exercise/,
    /^empty.txt: No hand-in link/,
  ]);
});

test("too many links are refused", async ({ nabla }) => {
  await paste(nabla, "#view=learn&page=rows ".repeat(2001));
  await expect(nabla.alert).toContainText("over the limit of 2,000 links");
});

test("a large class is shown in pages, and a paste that is too long for the box is marked too", async ({
  nabla,
  page,
}) => {
  const links = Array.from({ length: 250 }, (_, index) => handInLink(SHEET, `Student ${index + 1}`, ["FT.FF"]));
  await paste(nabla, links.join("\n"));
  await expect(page.getByText("1 long paste added")).toBeVisible();
  await expect(page.getByLabel("Text with hand-in links")).toHaveValue("");
  expect(await marksTable(nabla)).toHaveLength(50);
  await page.getByRole("combobox", { name: "Hand-ins" }).selectOption("201–250 of 250");
  await expect(page.locator(".class-table tbody bdi").last()).toHaveText("Student 250");
  await expect(page.getByText("250 of 250 right")).toBeVisible();
  const { bytes } = await nabla.download("Export CSV");
  expect(String(bytes).match(/^Student /gm)).toHaveLength(250);
});

test("what is not in the table is shown in pages too", async ({ nabla, page }) => {
  await paste(nabla, `${handInLink(SHEET, "Ada", [])}\n${"#view=learn&page=rows \n".repeat(51)}`);
  await expect(page.locator(".set-aside li")).not.toHaveCount(0);
  await page.getByRole("combobox", { name: "Items" }).selectOption({ index: 1 });
  await expect(page.locator(".set-aside li")).toHaveCount(1);
});

test("a text that is too long for a question's box is refused whole", async ({ nabla, page }) => {
  const long = `${"# a long comment\n".repeat(3000)}a or b`;
  await nabla.visit();
  await nabla.open("long.txt", long);
  await nabla.press("Share");
  await nabla.press("Set as a question");
  await expect(page.getByText("too long for a question")).toBeVisible();
  await nabla.press("Go to the sheet");
  const box = page.getByLabel("Formula for the question");
  await box.fill("a or b");
  await nabla.pick("Or start from", "The formula in Explore");
  await expect(nabla.alert).toContainText("too long for a question");
  await box.fill(long);
  await expect(page.getByText("this box takes up to 50,000 characters")).toBeVisible();
  await box.fill("a\n".repeat(2001));
  await expect(box).toHaveValue("a or b");
});

test("a large class is printed in batches, which leave nobody out", async ({ nabla, page }) => {
  // With 20 questions of 5 tables each, a batch has 10 copies.
  const question = { kind: "yes", formula: "a or b\nb or c\nc or d\nd or e\ne or a", encoding: "direct" };
  await nabla.visit(linkTo({ title: TITLE, variants: true, questions: Array(20).fill(question) }, "key"));
  const names = Array.from({ length: 12 }, (_, index) => `Student ${index + 1}`);
  await page.getByRole("textbox").fill(names.join("\n"));
  await expect(page.locator(".paper-page:first-child .paper-name bdi")).toHaveText(names.slice(0, 10));
  await page.getByRole("combobox", { name: "Students" }).selectOption("11–12 of 12");
  await expect(page.locator(".paper-page:first-child .paper-name bdi")).toHaveText(names.slice(10));
});

test("a sheet that is cut short says so", async ({ nabla }) => {
  await nabla.visit(linkTo(SHEET).slice(0, -9));
  await expect(nabla.alert).toContainText("cut short or altered");
});

test("the worksheet has no answers, and the key prints apart, a sheet of paper for each name", async ({
  nabla,
  page,
}) => {
  const pages = async () => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
  await nabla.visit(linkTo({ ...SHEET, variants: true }, "worksheet"));
  const paper = page.getByRole("article");
  await expect(paper).toContainText("Tick the rows of d₂ that d₁ ∇ d₂ removes.");
  await expect(paper).not.toContainText("FT and FF");
  expect(await pages()).toBe(2);
  await nabla.follow("Key");
  await expect(paper).toContainText("FT and FF.");
  await page.getByRole("textbox").fill("Ada\nBo\n\nCy\n");
  await expect(paper).toHaveCount(3);
  expect(await pages()).toBe(6);
});

test("a sheet, its answers and a hand-in that were stored in format 1", async ({ nabla, page }) => {
  const stored = (name) => readFileSync(new URL(`../exercises/${name}`, import.meta.url), "utf8");
  await page.addInitScript(
    (all) => {
      for (const [key, value] of Object.entries(all)) localStorage.setItem(key, JSON.stringify(value));
    },
    JSON.parse(stored("storage.json")),
  );
  await nabla.visit("#view=learn&page=set");
  await expect(kindsOnSheet(page)).toHaveCount(7);
  await nabla.follow("Open as a student");
  await expect(page.getByRole("link", { name: /, answered/ })).toHaveCount(1);
  await nabla.offer("hand-in.txt", stored("hand-in.txt"));
  await expect(page.getByRole("link", { name: /, answered/ })).toHaveCount(7);
  await expect(page.getByRole("main")).toContainText("Zoë Ångström");
});
