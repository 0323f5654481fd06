// A teacher and some students, at the page.
import { expect } from "./nabla.js";

export const TITLE = "Week 3: what ∇ sees";

const ready = (page) => page.locator(".set-task").waitFor();

const ticks =
  (...rows) =>
  async ({ page }) => {
    for (const row of rows) await page.getByLabel(`${row} goes`).check();
  };
const edge = (from, to) => async (nabla) => {
  await nabla.pick("From", from);
  await nabla.pick("To", to);
};
const picks =
  (...options) =>
  async ({ page }) => {
    for (const [line, name] of options.entries())
      await page.locator(".picks > div").nth(line).getByRole("button", { name, exact: true }).click();
  };
const row = (name) => (nabla) => nabla.press(`This one: ${name}`);
const moves =
  (...names) =>
  async (nabla) => {
    for (const name of names) await nabla.press(name);
    await nabla.page.locator("[data-complete=true]").waitFor();
  };

/** Five kinds on the teacher's own formulas, each with a right and a wrong answer that were worked out on paper. */
export const QUESTIONS = [
  {
    kind: "Which rows go?",
    formula: "rain\nrain -> wet\n(wet and cold) -> ice",
    right: ticks("FT", "FF"),
    wrong: ticks("FF"),
  },
  {
    kind: "Find a useful edge",
    formula: "alarm <-> (smoke or test)\nnot alarm\nsmoke -> fire",
    right: edge("d₂", "d₁"),
    wrong: edge("d₁", "d₃"),
  },
  {
    kind: "Is this yes true?",
    formula: "ann <-> bob\nbob <-> cat\ncat xor ann",
    right: picks("TT", "FT", "FF", "No"),
    wrong: picks("TT", "FT", "FF", "Yes"),
  },
  {
    kind: "Find the phantom",
    formula: "tea -> milk\nmilk -> sugar\nsugar -> not tea",
    right: row("TT at d₁"),
    wrong: row("FF at d₂"),
  },
  {
    kind: "Prove the yes wrong",
    formula: "a <-> b\nb <-> c\nc <-> d\nd xor a",
    right: moves("Split on a", "Let ∇ run", "Let ∇ run"),
    wrong: moves("Split on a", "Split on b", "Let ∇ run", "Let ∇ run"),
  },
];

export async function addQuestion(nabla, { kind, formula }) {
  await nabla.page.getByLabel("Formula for the question").fill(formula);
  await nabla.press(`Add: ${kind}`);
}

export const sheetLink = ({ page }) => page.getByRole("textbox", { name: "Link for the students" }).inputValue();

/** Gives the link for the students. */
export async function setSheet(nabla, questions = QUESTIONS) {
  await nabla.visit("#view=learn");
  await nabla.follow("Homework");
  await nabla.page.getByLabel("Title").fill(TITLE);
  for (const question of questions) await addQuestion(nabla, question);
  await expect(nabla.page.locator(".question-list li")).toHaveCount(questions.length);
  return sheetLink(nabla);
}

export async function giveName(nabla, name) {
  await nabla.page.getByLabel("Your name").fill(name);
  await nabla.press("Start");
  await ready(nabla.page);
}

export async function turnTo({ page }, number) {
  await page.getByRole("link", { name: new RegExp(`^Question ${number}\\b`) }).click();
  await page.getByRole("heading", { name: new RegExp(`^${number}\\. `) }).waitFor();
  await ready(page);
}

/** `results` says how each question is answered. They are taken last first. */
export async function answer(nabla, results) {
  for (const [index, result] of [...results.entries()].reverse()) {
    if (result === "blank") continue;
    await turnTo(nabla, index + 1);
    await QUESTIONS[index][result](nabla);
    await nabla.page.getByRole("link", { name: new RegExp(`^Question ${index + 1} ?, answered`) }).waitFor();
  }
}

export async function handIn(nabla) {
  await nabla.press("Hand in");
  const link = await nabla.page.getByRole("textbox", { name: "Link to hand in" }).inputValue();
  await nabla.press("Close");
  return link;
}

export async function paste(nabla, text) {
  await nabla.visit("#view=learn&page=mark");
  await nabla.page.getByLabel("Text with hand-in links").fill(text);
}

/** Each row of the class's table: the name, the results and the total. */
export async function marksTable({ page }) {
  const table = page.getByRole("table", { name: "Marks" });
  await table.waitFor();
  return table
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((one) => [
        one.querySelector("bdi").textContent,
        ...Array.from(one.querySelectorAll("[data-result]"), ({ dataset }) => dataset.result),
        Number(one.querySelector(".total").textContent),
      ]),
    );
}
