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
        images: all("image", ({ localName }) => localName).length,
      };
    },
    source.replace(/<style>.*<\/style>/s, ""),
  );
}

test("each export holds the run as it stands", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Share");

  const svg = await parsedSvg(page, await text(nabla, "Picture as SVG"));
  expect(svg).toMatchObject({ faults: [], counts: [4, 5, 5], texts: expect.arrayContaining(["α₂ α₃ ≠ TT"]) });

  const png = await nabla.download("Picture as PNG");
  expect(png.name).toBe("the-papers-example.png");
  const pixelsOfFourRows = await page.evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer).filter(
        (pixel) => pixel === 0xffc4b641,
      ).length;
    },
    [...png.bytes],
  );
  expect(pixelsOfFourRows).toBeGreaterThan(5000);

  const dot = await text(nabla, "Graph as DOT");
  expect(dot.match(/ -- /g)).toHaveLength(3);
  expect(dot).toContain("α₅");

  expect(await text(nabla, "Formula as DIMACS")).toContain("p cnf 5 9\n1 -2 -3 0\n");

  const json = JSON.parse(await text(nabla, "Steps as JSON"));
  expect(json).toMatchObject({ format: 1, schedule: "sweep", names: { 1: "α₁" } });
  expect(json.steps.map(({ removed }) => removed)).toEqual([[], [], ["TTT"]]);

  expect(await text(nabla, "Steps as LaTeX")).toContain(
    "3 & $d_{2} \\nabla d_{1}$ & $\\alpha_{2}, \\alpha_{3}$ & TT & TTT \\\\\n\\end{tabular}",
  );
  await nabla.expectStep(3);
});

test("titles, comments and names stay text", async ({ nabla, page }) => {
  const title = "<script>alert(1)</script> & co";
  await nabla.visit();
  await nabla.open(title, "# <img src=x>\n(wet_road or b) and (not wet_road or c)");
  await nabla.press("Step");
  await nabla.press("Share");
  expect(await parsedSvg(page, await text(nabla, "Picture as SVG"))).toMatchObject({ faults: [], title });
  expect(await text(nabla, "Steps as LaTeX")).toContain("\\mbox{wet\\_road}");
  expect(await text(nabla, "Graph as DOT")).toContain("wet_road");
  expect(await page.getByRole("textbox", { name: "Frame for a course page" }).inputValue()).not.toContain("<script");
  await expect(page.locator("#app script, #app img")).toHaveCount(0);
});

test("the pictures of the larger tiers export too", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("canvas.cnf", randomFormula(200, 200, 1));
  await nabla.press("Share");
  expect((await parsedSvg(page, await text(nabla, "Picture as SVG"))).counts).toHaveLength(200);
  await nabla.press("Close");
  await nabla.open("tiles.cnf", randomFormula(3000, 4000, 1));
  await nabla.press("Share");
  expect(await parsedSvg(page, await text(nabla, "Picture as SVG"))).toMatchObject({ faults: [], images: 1 });
});
