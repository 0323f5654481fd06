// What a user made outlives a slip, a second tab and a reload.
import { randomInt, randomLcg } from "d3-random";
import { handInLink, spellSheet } from "nabla-sat";
import { addQuestion, giveName, handIn, QUESTIONS, setSheet, sheetLink, TITLE, turnTo } from "./homework-class.js";
import { expect, Nabla, test } from "./nabla.js";

const SEED = Number(process.env.NABLA_SEED ?? 1);
const ROWS = { kind: "rows", formula: QUESTIONS[0].formula, encoding: "direct" };
const SHEET = { title: TITLE, questions: [ROWS, ROWS, ROWS] };
const SET = "#view=learn&page=set";

const linkTo = (sheet) => `#v=1&view=learn&page=sheet&sheet=${spellSheet(sheet)}`;
const kindsOnSheet = ({ page }) => page.locator(".question-list h3");
const answered = ({ page }) => page.getByRole("link", { name: /, answered/ });
const row = ({ page }, name) => page.getByLabel(`${name} goes`);
const stored = ({ page }, key) => page.evaluate((name) => JSON.parse(localStorage[`nabla.${name}`] ?? "{}"), key);

async function secondTab({ page, url }, hash) {
  const tab = new Nabla(await page.context().newPage(), url);
  await tab.visit(hash);
  return tab;
}

async function tick(nabla, number, name) {
  await turnTo(nabla, number);
  await row(nabla, name).check();
}

function refuseToStore(page, isRefused) {
  return page.addInitScript((source) => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (new RegExp(source).test(key)) throw new Error("Refused.");
      setItem.call(this, key, value);
    };
  }, isRefused.source);
}

test("two tabs that answer, type and set questions at random keep all of it", async ({ nabla }) => {
  test.slow();
  const random = randomInt.source(randomLcg(SEED));
  const pick = (all) => all[random(all.length)()];
  await nabla.visit(linkTo(SHEET));
  await giveName(nabla, "Ada");
  const tabs = [nabla, await secondTab(nabla, linkTo(SHEET))];
  /** Tabs stay open, so each comes back to what the other has changed. */
  const phase = async (count, act) => {
    for (let turn = 0; turn < count; turn++) {
      const tab = pick(tabs);
      if (random(5)() === 0) await tab.page.reload();
      await act(tab, turn);
    }
  };

  const ticked = [new Set(), new Set(), new Set()];
  await phase(12, async (tab) => {
    const index = random(3)();
    const name = pick(["TT", "FT", "FF"]);
    await turnTo(tab, index + 1);
    await expect(tab.page.locator(":checked")).toHaveCount(ticked[index].size);
    await row(tab, name).check();
    ticked[index].add(name);
  });
  const answers = async () => (await stored(nabla, "answers")).works[0].answers.map((one) => one.match(/\w+/g)?.sort());
  await expect.poll(answers).toEqual(ticked.map((rows) => (rows.size > 0 ? [...rows].sort() : undefined)));

  const lines = ["a"];
  await nabla.press("Write a formula");
  await nabla.editor.pressSequentially("a");
  await tabs[1].press("Examples");
  await tabs[1].page.getByRole("button", { name: /^Your draft/ }).click();
  await phase(8, async (tab, turn) => {
    await expect(tab.editor.locator(".cm-line")).toHaveText(lines);
    lines.push(`a or b${turn}`);
    await tab.editor.press("ControlOrMeta+End");
    await tab.page.keyboard.insertText(`\n${lines.at(-1)}`);
  });
  const texts = async () => (await stored(nabla, "drafts")).drafts.map(({ text }) => text);
  await expect.poll(texts).toEqual([lines.join("\n")]);

  const kinds = [];
  for (const tab of tabs) await tab.visit(SET);
  await phase(QUESTIONS.length, async (tab, turn) => {
    await expect(kindsOnSheet(tab)).toHaveText(kinds);
    await addQuestion(tab, QUESTIONS[turn]);
    kinds.push(QUESTIONS[turn].kind);
  });
  for (const tab of tabs) await expect(kindsOnSheet(tab)).toHaveText(kinds);
});

test("touching an answer of an older hand-in keeps the later answers, and its own too", async ({ nabla, page }) => {
  await nabla.visit(linkTo(SHEET));
  await giveName(nabla, "Ada");
  await tick(nabla, 1, "FF");
  await tick(nabla, 2, "FF");
  const older = await handIn(nabla);
  await tick(nabla, 2, "FT");
  await tick(nabla, 3, "TT");
  await page.goto(older);
  await expect(answered(nabla)).toHaveCount(2);
  await expect(page.getByText("This browser has other answers under this name.")).toBeVisible();
  await row(nabla, "FT").check();
  await expect(answered(nabla)).toHaveCount(3);
  await expect(page.locator(":checked")).toHaveCount(2);
  await turnTo(nabla, 2);
  await expect(row(nabla, "FT")).toBeChecked();
  await nabla.press("Switch to the other");
  await expect(row(nabla, "FT")).not.toBeChecked();
  await nabla.press("Switch to the other");
  await nabla.press("Keep only this one");
  await page.reload();
  await expect(row(nabla, "FT")).toBeChecked();
  await expect(nabla.button("Switch to the other")).toHaveCount(0);
});

test("a hand-in that is only looked at is not stored", async ({ nabla }) => {
  await nabla.visit(handInLink(SHEET, "Ada", ["FF"]));
  await turnTo(nabla, 2);
  await expect(answered(nabla)).toHaveCount(1);
  expect(await stored(nabla, "answers")).toEqual({});
});

test("Start in a tab that has not heard of the answers goes on with them", async ({ nabla, page }) => {
  await page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await nabla.visit(linkTo(SHEET));
  await page.getByLabel("Your name").fill("Ada");
  const other = await secondTab(nabla, linkTo(SHEET));
  await giveName(other, "Ada");
  await tick(other, 1, "FF");
  await expect.poll(async () => (await stored(nabla, "answers")).works?.[0].answers).toEqual(["FF"]);
  await nabla.press("Start");
  await expect(row(nabla, "FF")).toBeChecked();
});

test("a corrected name takes its answers along, or says where they stay", async ({ nabla, page }) => {
  const rename = async (name, said) => {
    await nabla.press("Change name");
    if (!said.startsWith("This browser")) await expect(page.locator("form")).toContainText(said);
    await page.getByLabel("Your name").fill(name);
    await expect(page.locator("form")).toContainText(said);
    await nabla.press("Use this name");
  };
  for (const variants of [false, true]) {
    await nabla.visit(linkTo({ ...SHEET, variants }));
    await giveName(nabla, "Adda");
    await page.getByRole("checkbox").first().check();
    await rename("Ada", variants ? "Your answers so far stay with the name “Adda”." : "Your answers go with you.");
    await turnTo(nabla, 1);
    await expect(answered(nabla)).toHaveCount(variants ? 0 : 1);
  }
  await nabla.press("Go back to that name");
  await expect(answered(nabla)).toHaveCount(1);
  await rename("Ada", "Your answers so far stay");
  await rename("Adda", "This browser has answers under this name");
  await expect(answered(nabla)).toHaveCount(1);
});

test("the next student at a computer says “This is not me”, and the first can come back", async ({ nabla, page }) => {
  await nabla.visit(linkTo(SHEET));
  await giveName(nabla, "Ada");
  await row(nabla, "FF").check();
  await nabla.press("This is not me");
  await page.reload();
  await giveName(nabla, "Bo");
  await expect(answered(nabla)).toHaveCount(0);
  await nabla.press("This is not me");
  await giveName(nabla, "Ada");
  await expect(row(nabla, "FF")).toBeChecked();
});

for (const [how, keys] of Object.entries({ full: /answers/, blocked: /./ })) {
  test(`with storage ${how}, a student is told, and Back drops no answer`, async ({ nabla, page }) => {
    await refuseToStore(page, keys);
    await nabla.visit(linkTo(SHEET));
    await giveName(nabla, "Ada");
    for (const number of [1, 2, 3]) await tick(nabla, number, "FF");
    await expect(nabla.alert).toContainText("will not store your answers");
    await page.goBack();
    await page.getByRole("heading", { name: /^2\. / }).waitFor();
    await expect(answered(nabla)).toHaveCount(3);
    await expect(page).toHaveURL((url) =>
      url.hash.includes(/work=[^&]+/.exec(handInLink(SHEET, "Ada", ["FF", "FF", "FF"]))[0]),
    );
    await page.reload();
    await expect(answered(nabla)).toHaveCount(3);
  });
}

test("Edit after a reload goes on with the same draft, and only the user deletes one", async ({ nabla, page }) => {
  await nabla.visit();
  await page.evaluate(() => {
    const drafts = Array.from({ length: 20 }, (_, index) => ({ id: `d${index}`, text: "a", title: `Draft ${index}` }));
    localStorage["nabla.drafts"] = JSON.stringify({ format: 1, drafts });
  });
  await nabla.type("a or b");
  await page.getByRole("textbox", { name: "Title" }).fill("Mine");
  await nabla.press("Done");
  await expect.poll(() => page.evaluate(() => location.hash.includes("Mine") && !history.state.draft)).toBe(true);
  await page.reload();
  await nabla.type("a or b or c");
  await nabla.expectCounts([7]);
  expect((await stored(nabla, "drafts")).drafts).toHaveLength(21);

  await nabla.press("Examples");
  await page.getByText("Older drafts").click();
  await nabla.button("Delete this draft").last().click();
  await expect(nabla.alert).toContainText("“Draft 19” was deleted.");
  expect((await stored(nabla, "drafts")).drafts).toHaveLength(20);
  await nabla.press("Undo");
  expect((await stored(nabla, "drafts")).drafts).toHaveLength(21);
});

test("a double click deletes once, and Undo brings back each deletion", async ({ nabla, page }) => {
  await setSheet(nabla, QUESTIONS.slice(0, 3));
  await nabla.button("Remove question 1").dblclick();
  await expect(kindsOnSheet(nabla)).toHaveCount(2);
  await nabla.press("Remove question 1");
  await nabla.press("Undo", 2);
  await expect(kindsOnSheet(nabla)).toHaveText(QUESTIONS.slice(0, 3).map(({ kind }) => kind));

  for (const title of ["Second", "Third"]) {
    await nabla.press("New sheet");
    await page.getByLabel("Title").fill(title);
    await addQuestion(nabla, QUESTIONS[0]);
  }
  await nabla.button("Delete this sheet").dblclick();
  await expect(page.getByLabel("Title")).toHaveValue("Second");
  await nabla.press("Delete this sheet");
  await page.reload();
  await nabla.press("Undo the deletion", 2);
  await expect(page.getByLabel("Sheet", { exact: true }).locator("option")).toHaveText(["Third", "Second", TITLE]);
});

test("a tab stays on its sheet when another starts a new one", async ({ nabla }) => {
  await setSheet(nabla, QUESTIONS.slice(0, 2));
  await nabla.press("Remove question 1");
  const other = await secondTab(nabla, SET);
  await other.press("New sheet");
  await addQuestion(other, QUESTIONS[2]);
  await expect.poll(async () => (await stored(nabla, "sheets")).sheets[0].questions).toHaveLength(1);
  await nabla.press("Undo");
  await expect(kindsOnSheet(nabla)).toHaveText([QUESTIONS[0].kind, QUESTIONS[1].kind]);
  await expect(kindsOnSheet(other)).toHaveText([QUESTIONS[2].kind]);
});

test("the question's formula and the class list outlive a reload", async ({ nabla, page }) => {
  await setSheet(nabla, QUESTIONS.slice(0, 1));
  await page.getByLabel("A variant for each student").check();
  await page.reload();
  await expect(page.getByLabel("Formula for the question")).toHaveValue(QUESTIONS[0].formula);
  await nabla.follow("Print the key");
  await page.getByRole("textbox").fill("Ada\nBo");
  await page.reload();
  await expect(page.getByRole("article")).toContainText(["Ada", "Bo"]);
});

test("a sheet comes back from its link or from a hand-in, once, and gives the same link", async ({ nabla, page }) => {
  const sheet = { ...SHEET, variants: true };
  const get = async (link) => {
    await page.getByLabel("The sheet’s link").fill(link);
    await nabla.press("Get the sheet");
  };
  await nabla.visit(SET);
  await nabla.press("Get a sheet from its link");
  await get(`${nabla.url}#example=paper`);
  await expect(nabla.alert).toHaveText("This is not the link of a sheet or of a hand-in.");
  await get(nabla.url + linkTo(sheet));
  await expect(kindsOnSheet(nabla)).toHaveCount(3);
  expect(await sheetLink(nabla)).toBe(nabla.url + linkTo(sheet));
  await nabla.press("Get a sheet from its link");
  await get(handInLink(sheet, "Ada", []));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await stored(nabla, "sheets")).sheets).toHaveLength(1);
});

test("a proof by hand outlives a look at a row, Start again and a new visit", async ({ nabla, page }) => {
  const status = page.locator(".hand-status");
  const byHand = "#example=twisted-ring&view=hole&page=formula&by=hand&panel=rows";
  await nabla.visit(byHand);
  await page
    .getByRole("button", { name: /^Split on/ })
    .first()
    .click();
  await expect(status).toContainText("So far: 1 split");
  await page.locator(".vertex-rows button").first().click();
  await expect(page.locator("[data-proof=hand]")).toHaveCount(0);
  await nabla.press("Explain the whole formula");
  await expect(status).toContainText("So far: 1 split");
  await nabla.press("Start again");
  await expect(status).not.toContainText("So far");
  const later = await secondTab(nabla, byHand);
  await later.press("Back to my proof");
  await expect(later.page.locator(".hand-status")).toContainText("So far: 1 split");
});

test("a file that is opened beside a second run keeps both methods", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&method=dpll&beside=1");
  await nabla.offer("mine.txt", "a or b\nnot a or b");
  await expect(page).toHaveURL(/title=mine\.txt/);
  await expect(page).toHaveURL(/[#&]method=dpll/);
});
