import { expect, test } from "./nabla.js";

async function expectMark(page, mark, says) {
  await expect(page.locator(`[data-mark=${mark}]`)).toContainText(says);
}

/** Each table on show: its variables and its admissible rows. */
async function tables(page) {
  await page.locator("table.rows").first().waitFor();
  return page.locator("table.rows").evaluateAll((all) =>
    all.map((table) => ({
      name: table.querySelector("caption b").textContent,
      variables: [...table.querySelectorAll("th")].map(({ textContent }) => textContent),
      rows: [...table.querySelectorAll("tr.in")].map(({ dataset }) => dataset.row),
    })),
  );
}

// The tests work each exercise out for themselves, from what the student sees.
const agree = (first, row, second, other) =>
  first.variables.every(
    (variable, column) =>
      !second.variables.includes(variable) || other[second.variables.indexOf(variable)] === row[column],
  );
const unsupported = (source, target) =>
  target.rows.filter((row) => !source.rows.some((other) => agree(target, row, source, other)));
const models = (vertices) =>
  vertices.reduce(
    (partial, vertex) =>
      partial.flatMap((picks) =>
        vertex.rows
          .filter((row) => picks.every((pick, index) => agree(vertex, row, vertices[index], pick)))
          .map((row) => [...picks, row]),
      ),
    [[]],
  );

test("a reader goes through the whole lesson, and the progress is kept", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.follow("Learn");
  const finish = async (says, next = "Next chapter") => {
    await expectMark(page, "right", says);
    await nabla.follow(next);
  };

  await nabla.press("This one: FTT");
  await expectMark(page, "wrong", "FTT makes ¬x₅ and x₇ true");
  await nabla.press("This one: TTF");
  await finish("all three literals false");

  await page.getByRole("button", { name: /^d₁/ }).click();
  await expectMark(page, "wrong", "Signs do not matter");
  for (let clause = 1; clause <= 9; clause++) {
    await expect(page.getByText(`Clause ${clause} of 9`)).toBeVisible();
    const first = await page.locator(".application .variable").first().textContent();
    await page.getByRole("button", { name: new RegExp(`^d. ${first}`) }).click();
  }
  await finish("three vertices");

  await nabla.press("d₆");
  await expectMark(page, "wrong", "no variable in common");
  await nabla.vertex("5,6,7").click();
  await nabla.press("d₃");
  await nabla.press("d₄");
  await finish("the whole graph");

  await page.getByLabel("TTT goes").check();
  await nabla.press("Check");
  await finish("so d₁ loses TTT");

  await nabla.press("To end");
  await expect(page.getByText("Sweep: 90 applications")).toBeVisible();
  await nabla.pick("Schedule", "Worklist");
  await nabla.press("To end");
  await finish("The very same rows");

  await nabla.press("To end");
  await page.getByRole("button", { name: /^Why is/ }).click();
  await finish("starts from the clauses");

  await nabla.press("To end");
  await nabla.press("Return to the first choice");
  await nabla.press("FFF");
  await nabla.press("To end");
  await finish("they are a model");

  await page.locator("[data-twist]").waitFor();
  await nabla.press("Step", 3);
  await finish("Only one of them closes");

  await nabla.press("To end");
  await expect(page.getByText("Rooted on Twisted ring: refuted")).toBeVisible();
  await nabla.pick("Formula", "Parity");
  await nabla.press("To end");
  await expect(page.getByText("Rooted on Parity: not refuted")).toBeVisible();
  await nabla.pick("Method", "Search");
  await nabla.press("To end");
  await finish("Only search settles parity", "On to the exercises");

  await page.reload();
  await expect(page.getByRole("link", { name: /, done$/ })).toHaveCount(9);
});

for (const seed of [1, 2]) {
  test(`which rows go, seed ${seed}`, async ({ nabla, page }) => {
    await nabla.visit(`#view=learn&page=rows/${seed}`);
    const [source, target] = await tables(page);
    const going = unsupported(source, target);
    const staying = target.rows.find((row) => !going.includes(row));
    await nabla.press("Check");
    await expectMark(page, "wrong", `a row that you left: ${going[0]}`);
    for (const row of [...going, staying]) await page.getByLabel(`${row} goes`).check();
    await nabla.press("Check");
    await expectMark(page, "wrong", new RegExp(`${staying} has .* One partner is enough`));
    await page.getByLabel(`${staying} goes`).uncheck();
    await nabla.press("Check");
    await expectMark(page, "right", `loses ${going[0]}`);
    await expect(page.getByText("1 solved")).toBeVisible();
  });

  test(`find a useful edge, seed ${seed}`, async ({ nabla, page }) => {
    await nabla.visit(`#view=learn&page=edge/${seed}`);
    const vertices = await tables(page);
    const pairs = vertices.flatMap((source) =>
      vertices.filter((target) => target !== source).map((target) => [source, target]),
    );
    for (const [mark, says, useful] of [
      ["wrong", /nothing/, false],
      ["right", /loses [TF]{3}/, true],
    ]) {
      const [source, target] = pairs.find((pair) => unsupported(...pair).length > 0 === useful);
      await nabla.pick("From", source.name);
      await nabla.pick("To", target.name);
      await nabla.press("Apply ∇");
      await expectMark(page, mark, says);
    }
  });

  test(`find the phantom, seed ${seed}`, async ({ nabla, page }) => {
    await nabla.visit(`#view=learn&page=phantom/${seed}`);
    const vertices = await tables(page);
    const rows = vertices.flatMap(({ name, rows }, index) =>
      rows.map((row) => ({ text: `${row} at ${name}`, real: models(vertices).some((model) => model[index] === row) })),
    );
    await nabla.press(`This one: ${rows.find(({ real }) => real).text}`);
    await expectMark(page, "wrong", "this model has it");
    await nabla.press(`This one: ${rows.find(({ real }) => !real).text}`);
    await expectMark(page, "right", "No model has");
    await expect(page.locator("[data-explanation=loop]")).toBeVisible();
  });
}

test("is this yes true: both kinds of formula, answered both ways", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=yes");
  const seen = new Set();
  for (let seed = 1; seen.size < 4; seed++) {
    await expect(page.getByLabel("Seed")).toHaveValue(String(seed));
    const satisfiable = models(await tables(page)).length > 0;
    const mark = seen.has(`${satisfiable} right`) ? "wrong" : "right";
    await nabla.press(satisfiable === (mark === "right") ? "It has a model" : "It has none");
    await expectMark(page, mark, satisfiable ? "Here is a model" : "There is no model");
    seen.add(`${satisfiable} ${mark}`);
    await nabla.press("Another");
  }
});

test("fool Part A", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=fool/1");
  const equal = (a, b) => `${a} or not ${b}\nnot ${a} or ${b}\n`;
  const unequal = (a, b) => `${a} or ${b}\nnot ${a} or not ${b}\n`;
  const attempts = [
    ["a or (b", "wrong", "Line 1"],
    [equal("a", "b"), "wrong", "An acyclic instance"],
    [equal("a", "b") + unequal("a", "b"), "wrong", "Part A sees that"],
    [equal("a", "b") + equal("b", "c") + equal("c", "d") + unequal("d", "a"), "wrong", "should have 3"],
    [equal("a", "b") + equal("b", "c") + unequal("c", "a"), "right", "there is no model"],
  ];
  for (const [formula, mark, says] of attempts) {
    await page.getByRole("textbox").fill(formula);
    await nabla.press("Check");
    await expectMark(page, mark, says);
  }
});
