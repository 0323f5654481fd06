import { expectHandedIn, expectMark, picks } from "./lesson-course.js";
import { expect, test } from "./nabla.js";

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

for (const seed of [1, 2]) {
  test(`which rows go, seed ${seed}`, async ({ nabla, page }) => {
    await nabla.visit(`#view=learn&page=rows/${seed}`);
    const [source, target] = await tables(page);
    const going = unsupported(source, target);
    const staying = target.rows.find((row) => !going.includes(row));
    await nabla.press("Check");
    await expectMark(page, "wrong", `a row that you kept: ${going[0]}`);
    for (const row of [...going, staying]) await page.getByLabel(`${row} goes`).check();
    await nabla.press("Check");
    await expectMark(page, "wrong", new RegExp(`${staying} has .* One partner is enough`));
    await page.getByLabel(`${staying} goes`).uncheck();
    await nabla.press("Check");
    await expectMark(page, "right", "no partner");
    await expect(page.getByText("1 solved")).toBeVisible();
    await expectHandedIn(nabla);
  });

  test(`find a useful edge, seed ${seed}`, async ({ nabla, page }) => {
    await nabla.visit(`#view=learn&page=edge/${seed}`);
    const vertices = await tables(page);
    const pairs = vertices.flatMap((source) =>
      vertices.filter((target) => target !== source).map((target) => [source, target]),
    );
    for (const [mark, says, useful] of [
      ["wrong", /nothing/, false],
      ["right", "no partner", true],
    ]) {
      const [source, target] = pairs.find((pair) => unsupported(...pair).length > 0 === useful);
      await nabla.pick("From", source.name);
      await nabla.pick("To", target.name);
      await nabla.press("Apply ∇");
      await expectMark(page, mark, says);
      await expectHandedIn(nabla);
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
    await expectHandedIn(nabla);
  });
}

test("the first two exercises open on different formulas, though a link without a seed still means 1", async ({
  nabla,
  page,
}) => {
  await nabla.visit("#view=learn&page=rows");
  const pair = await tables(page);
  await nabla.follow("Next exercise");
  await expect(nabla.button("Apply ∇")).toBeVisible();
  expect(await tables(page)).not.toEqual(expect.arrayContaining(pair));
  await nabla.visit("#view=learn&page=edge");
  await expect(page.getByLabel("Seed")).toHaveValue("1");
  await expect.poll(() => tables(page)).toEqual(expect.arrayContaining(pair));
});

test("is this yes true: the verdict counts only with its walk", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=yes");
  const seen = new Set();
  for (let seed = 1; seen.size < 2; seed++) {
    await expect(page.getByLabel("Seed")).toHaveValue(String(seed));
    const vertices = await tables(page);
    const lap = [vertices[0].rows[0]];
    for (const [index, next] of [...vertices.slice(1), vertices[0]].entries())
      lap.push(next.rows.find((row) => agree(next, row, vertices[index], lap[index])));
    const satisfiable = models(vertices).length > 0;
    const [verdict, opposite] = satisfiable ? ["Yes", "No"] : ["No", "Yes"];
    const reason = satisfiable ? "Here is a model" : "There is no model";

    await picks(
      vertices[1].rows.find((row) => row !== lap[1]),
      ...lap.slice(2),
      verdict,
    )(nabla);
    await expectMark(page, "wrong", `At d₂, only ${lap[1]} agrees`);
    await picks(...lap.slice(1), opposite)(nabla);
    await expectMark(page, "wrong", reason);
    await picks(...lap.slice(1), verdict)(nabla);
    await expectMark(page, "right", reason);
    await expectHandedIn(nabla);
    seen.add(satisfiable);
    await nabla.press("Another");
  }
});

test("fool Part A", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=fool/1");
  const equal = (a, b) => `${a} or not ${b}\nnot ${a} or ${b}\n`;
  const unequal = (a, b) => `${a} or ${b}\nnot ${a} or not ${b}\n`;
  const attempts = [
    ["a or (b", "wrong", "Line 1"],
    [equal("a", "b"), "wrong", "An acyclic formula"],
    [equal("a", "b") + unequal("a", "b"), "wrong", "Part A sees that"],
    [equal("a", "b") + equal("b", "c") + equal("c", "d") + unequal("d", "a"), "wrong", "should have 3"],
    [equal("a", "b") + equal("b", "c") + unequal("c", "a"), "right", "there is no model"],
  ];
  for (const [formula, mark, says] of attempts) {
    await page.getByRole("textbox").fill(formula);
    await nabla.press("Check");
    await expectMark(page, mark, says);
  }
  await expectHandedIn(nabla);
});

test("a formula is read directly once it is typed, and by Tseitin's encoding in an older link", async ({
  nabla,
  page,
}) => {
  const formula = "a xor b xor c\nnot (a xor b xor c)";
  await nabla.visit(`#view=learn&page=fool/1&checked=1&written=19u71g3-${encodeURIComponent(formula)}`);
  await expectMark(page, "right", "there is no model");
  await page.getByRole("textbox").fill(`${formula}\n`);
  await nabla.press("Check");
  await expectMark(page, "wrong", "Part A sees that");
  await expectHandedIn(nabla);
});

test("a typed formula travels in the link, and a draft of the reader's own is not touched", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=fool/3");
  await page.getByRole("textbox").fill("größe ∨ ¬b\n# <b>&c=1%");
  await expect(page).toHaveURL(/written=/);
  const link = page.url();
  await page.getByRole("textbox").fill("my own");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("textbox")).toHaveValue("größe ∨ ¬b\n# <b>&c=1%");
  await page.getByRole("link", { name: /^Fool Part A/ }).click();
  await expect(page.getByRole("textbox")).toHaveValue("my own");
});

test("prove the yes wrong: a proof in a link is checked again, and its length counts", async ({ nabla, page }) => {
  const open = (moves) => nabla.visit(`#view=learn&page=prove/4&hand.moves=${moves}`);
  await open("");
  await expect(page.locator(".feedback")).toHaveText("It can be done in 3 moves.");
  await open("1-2.3-5.4-6.7-8.run");
  await expectMark(page, "wrong", "it takes 4 moves");
  await open("1-2.3-5.4-7.run");
  await expectMark(page, "right", "in 3 moves");
  await expectHandedIn(nabla);
  await open("1-99");
  await expect(page.getByRole("main")).toContainText("A merge needs two vertices that share a variable.");
  await expect(page.locator("[data-mark]")).toHaveCount(0);
});
