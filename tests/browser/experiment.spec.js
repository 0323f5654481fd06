import { expect, test } from "./nabla.js";

async function records(nabla) {
  await expect(nabla.page.locator("[data-study=done]")).toBeVisible({ timeout: 90_000 });
  const [head, ...lines] = String((await nabla.download("Download CSV")).bytes)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) =>
    Object.fromEntries(cells.map((cell, column) => [head[column], isNaN(cell) ? cell : Number(cell)])),
  );
}

async function set(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(String(value));
  await page.keyboard.press("Tab");
}

test("the shares of refutations are ordered as the methods' strengths, and a point opens a formula", async ({
  nabla,
  page,
}) => {
  await nabla.visit("#view=experiment");
  await set(page, "Formulas per point", 30);
  const all = await records(nabla);
  expect(all).toHaveLength(5 * 14);
  for (const { ratio, refuted, formulas, low, high } of all.filter(({ method }) => method === "exact")) {
    const by = (method) => all.find((record) => record.ratio === ratio && record.method === method).refuted;
    expect([formulas, by("search"), by("part-b")]).toEqual([30, refuted, by("part-a")]);
    expect(by("part-a")).toBeLessThanOrEqual(by("rooted"));
    expect(by("rooted")).toBeLessThanOrEqual(refuted);
    expect(low).toBeLessThanOrEqual(refuted / formulas);
    expect(high).toBeGreaterThanOrEqual(refuted / formulas);
  }
  // Wilson's upper bound for 0 of 30.
  expect(all.find(({ refuted }) => refuted === 0).high).toBeCloseTo(0.1135, 4);

  await page.getByRole("button", { name: /^Unsatisfiable: .* at 5 clauses/ }).press("Enter");
  await expect(nabla.title).toContainText("Random 3SAT");
  await nabla.pick("Schedule", "Worklist");
  await nabla.pick("Method", "Search");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("Affirmed, and wrong.");
});

test("a batch from an old setting is never counted under the new one", async ({ nabla, page }) => {
  // The old batch is let go in the very task that changes the setting, before any effect has run.
  await page.addInitScript(() => {
    const listen = Worker.prototype.addEventListener;
    Worker.prototype.addEventListener = function (type, listener, options) {
      const hold = (event) => {
        if (Array.isArray(event.data?.value) && !window.release) window.release = () => listener(event);
        else listener(event);
      };
      listen.call(this, type, type === "message" ? hold : listener, options);
    };
  });
  await nabla.visit("#view=experiment");
  await page.waitForFunction(() => window.release);
  await page.getByLabel("Formulas per point").evaluate(async (field) => {
    field.value = "20";
    field.dispatchEvent(new Event("change"));
    await Promise.resolve();
    window.release();
  });
  expect(new Set((await records(nabla)).map(({ formulas }) => formulas))).toEqual(new Set([20]));
});

test("an experiment can be cancelled, and keeps what it has measured", async ({ nabla, page }) => {
  await nabla.visit("#view=experiment");
  await set(page, "Formulas per point", 2000);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await nabla.press("Cancel");
  await expect(nabla.button("Start again")).toBeVisible();
  await expect(nabla.button("Download CSV")).toBeEnabled();
});

test("a point of the cost plot opens the run that was measured", async ({ nabla, page }) => {
  await nabla.visit("#view=experiment&page=cost");
  await set(page, "Formulas per point", 1);
  const all = await records(nabla);
  expect(all).toHaveLength(3 * 8);
  await page.getByRole("button", { name: /^Random: .* at 10 variables/ }).click();
  await nabla.press("To end");
  await nabla.expectStep(all.find(({ schedule, variables }) => schedule === "random" && variables === 10).applications);
});

test("each generator makes its formula", async ({ nabla, page }) => {
  const made = {
    "Random 3SAT": "43 clauses",
    Ring: "Twisted ring of 5",
    Parity: "32 clauses, 12 variables",
    Pigeonhole: "22 clauses, 12 variables",
  };
  for (const [name, shown] of Object.entries(made)) {
    await nabla.visit("#view=experiment&page=generate");
    await page.getByRole("form", { name }).getByRole("button", { name: "Generate" }).click();
    await expect(page.getByRole("region", { name: "Formula" })).toContainText(shown);
  }
});

test("the plot of larger formulas orders the widths between Part A and the truth", async ({ nabla }) => {
  await nabla.visit("#view=experiment&page=growth&growth.each=2&growth.ratio=6");
  const all = await records(nabla);
  const refuted = (method) => all.filter((record) => record.method === method).map((record) => record.refuted);
  const [partA, three, four, truth] = ["part-a", "width-3", "width-4", "exact"].map(refuted);
  expect(four).toHaveLength(12);
  for (const size of four.keys()) {
    const counts = [partA[size], three[size], four[size], truth[size]];
    expect(counts).toEqual(counts.toSorted());
  }
  expect(three).not.toEqual(four);
  expect([four.at(-1), truth.at(-1)]).toEqual([0, 2]);
});

const ENDS_OF_SETTINGS = {
  refutations: ["variables=4", "variables=100"],
  growth: ["ratio=4", "ratio=6"],
  cost: ["ratio=1", "ratio=40"],
};

for (const [study, settings] of Object.entries(ENDS_OF_SETTINGS)) {
  test(`the ${study} plot keeps its marks in its frame at the ends of its settings`, async ({ nabla, page }) => {
    for (const [index, setting] of settings.entries()) {
      const seed = [0, 2 ** 32 - 1][index];
      await page.goto("about:blank");
      await nabla.visit(`#view=experiment&page=${study}&${study}.${setting}&${study}.each=1&${study}.seed=${seed}`);
      await expect(page.locator("[data-study=done]")).toBeVisible({ timeout: 90_000 });
      const plot = page.locator(".plot .layer");
      expect(await plot.innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
      const inFrame = await plot.evaluate((svg) => {
        const frame = svg.getBoundingClientRect();
        const marks = Array.from(svg.querySelectorAll(".mark"), (mark) => mark.getBoundingClientRect());
        return marks.map(({ top, bottom }) => top >= frame.top && bottom <= frame.bottom);
      });
      expect(new Set(inFrame)).toEqual(new Set([true]));
    }
  });
}

test("a refused number gives way to the one that the plot is of", async ({ nabla, page }) => {
  await nabla.visit("#view=experiment&refutations.each=1");
  for (const refused of [500, "", 7.5]) {
    await set(page, "Variables", refused);
    await expect(page.getByLabel("Variables", { exact: true })).toHaveValue("15");
    await expect(nabla.alert).toHaveText("That takes a whole number from 4 to 100, so it is still 15.");
  }
  await set(page, "Variables", 8);
  await expect(nabla.alert).toHaveCount(0);
});

test("a point that counts no formula opens none", async ({ nabla, page }) => {
  await nabla.visit("#view=experiment&refutations.each=5");
  await expect(page.getByRole("img", { name: /^Unsatisfiable: 0 of 5 at 2 clauses per variable\.$/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /: 0 of/ })).toHaveCount(0);
});

for (const [study, address] of Object.entries({
  refutations: "refutations.each=30&refutations.variables=6",
  cost: "page=cost&cost.each=2&cost.ratio=1",
})) {
  test(`the study of ${study} goes on from where it was left for one of its points`, async ({ nabla, page }) => {
    // Jobs are counted, and held back once there is a point to open.
    await page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      window.jobs = [];
      Worker.prototype.postMessage = function (message, ...rest) {
        if (["refuters", "cost"].includes(message.path?.[0])) {
          if (!sessionStorage.isFree && document.querySelector(".series .mark[role=button]")) return;
          window.jobs.push(JSON.stringify(message.argumentList));
        }
        post.call(this, message, ...rest);
      };
    });
    const openPointAndReturn = async () => {
      await page
        .getByRole("button", { name: /Open one/ })
        .first()
        .press("Enter");
      await expect(nabla.title).toContainText("Random 3SAT");
      await page.evaluate(() => (sessionStorage.isFree = true));
      await page.goBack();
    };
    await nabla.visit(`#view=experiment&${address}`);
    await openPointAndReturn();
    const resumed = await records(nabla);
    const jobs = await page.evaluate(() => window.jobs);
    expect(jobs.filter((job) => job === jobs[0])).toHaveLength(1);

    await openPointAndReturn();
    expect(await records(nabla)).toEqual(resumed);
    expect(await page.evaluate(() => window.jobs)).toEqual(jobs);

    await page.reload();
    expect(await records(nabla)).toEqual(resumed);
  });
}
