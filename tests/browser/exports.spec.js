import { randomFormula } from "../../lib/node.js";
import { expect, test } from "./nabla.js";

const text = async (nabla, button) => String((await nabla.download(button)).bytes);

function parsedSvg(page, source) {
  return page.evaluate(
    (xml) => {
      const svg = new DOMParser().parseFromString(xml, "image/svg+xml");
      const all = (selector, read) => [...svg.querySelectorAll(selector)].map(read);
      return {
        faults: all("parsererror, script", ({ localName }) => localName),
        title: svg.querySelector("title").textContent,
        counts: all("[data-admissible]", ({ dataset }) => Number(dataset.admissible)),
        texts: all("text", ({ textContent }) => textContent),
        markers: all("[data-marker]", ({ dataset }) => dataset.marker),
        strikes: all(".strike", ({ localName }) => localName).length,
        images: all("image", ({ localName }) => localName).length,
      };
    },
    source.replace(/<style>.*<\/style>/s, ""),
  );
}

/** How many pixels of a PNG have this colour, given as 0xAABBGGRR. */
function pixelsOf(page, { bytes }, colour) {
  return page.evaluate(
    async ([base64, wanted]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
      return pixels.filter((pixel) => pixel === wanted).length;
    },
    [bytes.toString("base64"), colour],
  );
}

const FOUR_ROWS = 0xffc4b641;
const SEVEN_ROWS = 0xffb1f8ed;
const BAND = 0xffa9dff3;

const offered = (page) => page.locator(".exports button");
const svgOf = async (nabla) => parsedSvg(nabla.page, await text(nabla, "Picture as SVG"));

test("each export holds the run as it stands @quick", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Share");

  const svg = await svgOf(nabla);
  expect(svg).toMatchObject({ faults: [], counts: [4, 5, 5] });
  expect(svg.texts).toEqual(
    expect.arrayContaining(["not α₂ or not α₃", "just removed", "Method: Part A. Schedule: Sweep."]),
  );
  expect(svg.texts).not.toContain("Side by side");
  expect(svg.texts.join(" ")).toContain("so one row has no partner");

  const png = await nabla.download("Picture as PNG");
  expect(png.name).toBe("the-papers-example.png");
  expect(await pixelsOf(page, png, FOUR_ROWS)).toBeGreaterThan(5000);
  expect(JSON.parse(await text(nabla, "Steps as JSON")).steps).toHaveLength(3);
  await nabla.expectStep(3);
});

test("an exported picture needs nothing that drawing programs lack, and has each label once", async ({ nabla }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Share");
  const source = await text(nabla, "Picture as SVG");
  expect(source).not.toMatch(/dominant-baseline|pathLength/);
  const { texts } = await parsedSvg(nabla.page, source);
  expect(texts.filter((label) => /^d\S\sα/.test(label))).toHaveLength(3);
});

test("an exported step has its figure of partners, and a lone table its strike-throughs", async ({ nabla }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Share");
  expect((await svgOf(nabla)).texts.join(" ")).toMatch(/d₁ 5 → 4 rows .* no partner/);
  await nabla.press("Close");
  await nabla.press("Reset");
  await nabla.press("Share");
  // Three rows of d₁ are out, and each has three cells.
  expect(await svgOf(nabla)).toMatchObject({ faults: [], counts: [5, 5, 5], strikes: 9 });
});

test("The hole exports its rings, their captions and the walk's sentences", async ({ nabla, page }) => {
  await nabla.visit("#view=hole");
  await nabla.press("Step", 3);
  const captions = await page.locator("figcaption").allTextContents();
  await nabla.press("Share");
  const svg = await svgOf(nabla);
  expect(svg).toMatchObject({ faults: [], counts: [], markers: ["1,2:FF", "1,2:TT"] });
  const unspaced = (words) => words.replace(/\s/g, "");
  for (const caption of captions) expect(unspaced(svg.texts.join(""))).toContain(unspaced(caption));
  expect(await pixelsOf(page, await nabla.download("Picture as PNG"), BAND)).toBeGreaterThan(50_000);
  expect(JSON.parse(await text(nabla, "Steps as JSON")).steps[3]).toEqual({ step: 3, sentences: captions });
  await expect(page.locator("figcaption")).toHaveText(captions);
});

test("Experiment exports its plot and its data, and nothing of a run", async ({ nabla, page }) => {
  await nabla.visit("#view=experiment");
  await page.locator(".plot .layer .mark").first().waitFor();
  const axes = (await page.locator(".plot .layer").first().getAttribute("aria-label")).split(" against ");
  await nabla.press("Share");
  await expect(offered(page)).toHaveText(["Picture as SVG", "Picture as PNG", "Data as CSV"]);
  expect(await svgOf(nabla)).toMatchObject({ faults: [], counts: [], texts: expect.arrayContaining(axes) });
  const [head, first] = (await text(nabla, "Data as CSV")).split("\n").map((line) => line.split(","));
  expect(head).toContain("variables");
  expect(first).toHaveLength(head.length);
});

test("two runs side by side make one picture", async ({ nabla }) => {
  await nabla.visit("#example=paper");
  await nabla.press("Side by side");
  await nabla.press("To end");
  await nabla.expectCounts([4, 5, 5, 4, 5, 5]);
  await nabla.press("Share");
  expect(await svgOf(nabla)).toMatchObject({ faults: [], counts: [4, 5, 5, 4, 5, 5] });
});

test("a proof exports its picture and its sentences", async ({ nabla }) => {
  await nabla.visit("#example=parity&view=hole&page=formula&proof.step=1");
  await expect(nabla.sentence).toContainText("merge into d₅");
  await nabla.press("Share");
  expect((await svgOf(nabla)).counts.sort()).toEqual([4, 4, 8]);
  expect(await text(nabla, "Steps as LaTeX")).toContain("merge into d$_{5}$");
});

test("a PNG has the symbols that only the second font holds", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("empty.cnf", "p cnf 1 2\n1 0\n-1 0\n");
  await nabla.expectCounts([0]);
  await nabla.press("Share");
  // Nothing else in this picture is pure white.
  expect(await pixelsOf(page, await nabla.download("Picture as PNG"), 0xffffffff)).toBeGreaterThan(200);
});

test("titles, comments and names stay text", async ({ nabla, page }) => {
  const title = "<script>alert(1)</script> & co";
  await nabla.visit();
  await nabla.open(title, "# <img src=x>\n(wet_road or b) and (not wet_road or c)");
  await nabla.press("Step");
  await nabla.press("Share");
  expect(await svgOf(nabla)).toMatchObject({ faults: [], title });
  expect(await page.getByRole("textbox", { name: "Frame for a course page" }).inputValue()).not.toContain("<script");
  await expect(page.locator("#app script, #app img")).toHaveCount(0);
});

test("the pictures of the larger tiers export too", async ({ nabla, page }) => {
  await nabla.visit();
  for (const [name, variables, clauses] of [
    ["canvas.cnf", 200, 200],
    ["tiles.cnf", 3000, 4000],
  ]) {
    await nabla.open(name, randomFormula(variables, clauses, 1));
    await nabla.press("Whole graph");
    await page.locator(".graph canvas").first().waitFor();
    await nabla.press("Share");
    expect(await svgOf(nabla)).toMatchObject({ faults: [], images: await page.locator(".graph canvas").count() });
    expect(await pixelsOf(page, await nabla.download("Picture as PNG"), SEVEN_ROWS)).toBeGreaterThan(10_000);
    await nabla.press("Close");
  }
});

test("a caption leaves out the prompt, and nothing else, whatever the variables are called", async ({ nabla }) => {
  await nabla.visit();
  await nabla.open("buttons", "Click\nnot Click or Press");
  await expect(nabla.sentence).toContainText("Press Step");
  await nabla.press("Share");
  expect((await svgOf(nabla)).texts.at(-1)).toBe(
    "Each circle is a vertex. Its number counts the rows that its own clauses allow.",
  );
  await nabla.press("Close");
  await nabla.press("Step");
  await nabla.press("Share");
  expect((await svgOf(nabla)).texts.at(-1)).toBe("Click is true, so two rows have no partner. That makes Press true.");
});

test("a picture is traced in slices, and is traced again if it changes between them", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Share");
  const whole = await svgOf(nabla);
  // On this clock every slice is over at once. The first vertex changes just after it has been traced.
  await page.evaluate(() => {
    let now = performance.now();
    performance.now = () => (now += 1000);
    const vertex = document.querySelector("[data-admissible]");
    const { getComputedStyle } = window;
    window.getComputedStyle = (element, pseudo) => {
      if (element === vertex) queueMicrotask(() => (vertex.dataset.admissible = "99"));
      return getComputedStyle(element, pseudo);
    };
  });
  expect(await svgOf(nabla)).toEqual({ ...whole, counts: whole.counts.with(0, 99) });
});
