import { gzipSync } from "node:zlib";
import { randomFormula } from "../../lib/node.js";
import { expect, test } from "./nabla.js";

/** A triangle of equalities, so it is not acyclic. */
const RING = "a <-> b\nb <-> c\nc <-> a\n";

const linkTo = (text, rest = "") => `#f=${gzipSync(text).toString("base64url")}${rest}`;

test("the join tree comes forward with the reason for a safe yes, and the switch overrules it", async ({
  nabla,
  page,
}) => {
  await nabla.visit("#example=paper");
  const fade = page.locator(".options").getByLabel("Needed edges only");
  const faded = page.locator(".faded[data-edge]");
  await expect(fade).not.toBeChecked();
  await nabla.press("To end");
  await expect(faded).toHaveCount(0);
  await nabla.press("Why?");
  await expect(faded).toHaveAttribute("data-edge", "1,3");
  await nabla.tick("Needed edges only", false);
  await expect(faded).toHaveCount(0);
  await expect(page).toHaveURL(/edges=all/);
  await nabla.expectStep(12);
});

test("a dense graph starts with its needed edges, says so, and stays put when all are drawn", async ({
  nabla,
  page,
}) => {
  await nabla.visit(linkTo(randomFormula(12, 50, 1), "&whole=1"));
  const drawn = async () => (await page.locator(".edges").innerHTML()).match(/M/g).length;
  const [needed, all] = (await page.locator(".edge-count").textContent()).match(/\d+/g).map(Number);
  await expect.poll(drawn).toBe(needed);
  const place = await page.locator("[data-vertex]").first().getAttribute("transform");
  await nabla.tick("Needed edges only", false);
  await expect.poll(drawn).toBe(all);
  await expect(page.locator("[data-vertex]").first()).toHaveAttribute("transform", place);
});

test("a yes with one row at each vertex is called a proof, whichever method ends with it", async ({ nabla }) => {
  await nabla.visit(linkTo(`${RING}a`, "&step=end"));
  await nabla.press("Why is that?");
  await expect(nabla.verdict).toContainText("Here that yes is a proof. Each vertex has one row left");
  await nabla.open("all true", "[[-1,2],[-2,3],[-3,4],[-4,1],[1,3]]");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("In general such a yes may be wrong");
  await nabla.press("Rooted");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("Rooted says yes, and here that is a proof");
  await nabla.open("two models", RING);
  await nabla.pick("Method", "Rooted");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("proves nothing either");
});

test("a Part A that removes nothing says so and why, and can be skipped", async ({ nabla }) => {
  await nabla.visit("#example=parity");
  await expect(nabla.verdict).toContainText("Part A will remove nothing here. On every edge, both vertices allow all");
  await nabla.press("Search");
  await nabla.expectStep(13);
});

test("Ask the class holds back the idleness, the truth and the phantoms' switch", async ({ nabla, page }) => {
  await nabla.visit("#example=parity&ask=1");
  await expect(nabla.verdict).not.toContainText("remove nothing");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("Is there a model?");
  await expect(nabla.verdict).not.toContainText("wrong");
  await expect(page.locator("[data-truth], .phantom-note").or(page.getByLabel("Phantoms"))).toHaveCount(0);
});

test("the note on phantoms goes once a method has removed them all", async ({ nabla, page }) => {
  await nabla.visit(linkTo("[[-1,2],[-2,3],[-3,4],[-4,1],[1,3]]", "&step=end"));
  const note = page.locator(".phantom-note");
  await expect(note).toContainText("Outlined rows are phantoms");
  await nabla.press("Search");
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("Search found a model");
  await expect(note).toHaveCount(0);
});

test("a link to one's own formula draws its first picture without the solver", async ({ nabla, context }) => {
  // The page asks for the solver soon after its first picture, so it is held back rather than counted.
  await context.route("**/solver.*.js", () => {});
  const modules = new Set();
  context.on("request", (request) => request.url().endsWith(".wasm") && modules.add(request.url()));
  await nabla.visit(linkTo(RING));
  await nabla.expectCounts([2, 2, 2]);
  expect(modules.size).toBe(1);
});

test("one press after a yes shows a model by name, and a link keeps it", async ({ nabla, page }) => {
  await nabla.visit(linkTo("rains\nnot rains or wet\nnot wet or not dry", "&step=end"));
  await nabla.press("Show a model");
  const model = page.getByRole("group", { name: "A model" }).locator("p");
  await expect(model).toHaveText(["True: rains, wet", "False: dry"]);
  await expect(page).toHaveURL(/model=1/);
  await page.reload();
  await expect(model).toHaveCount(2);
});

test("on a phone one press beside the verdict brings its reason into view", async ({ nabla, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await nabla.visit(linkTo("rains\nnot rains or wet\nnot wet", "&step=end"));
  await nabla.press("Why?");
  await expect(page.getByText("But wet is false.")).toBeInViewport();
});

test("a chain that is too long to read is listed", async ({ nabla, page }) => {
  const links = Array.from({ length: 100 }, (_, index) => `-${index + 1} ${index + 2} 0`);
  await nabla.visit(linkTo(["1 0", ...links, "-101 0"].join("\n"), "&step=end"));
  await page.getByRole("button", { name: /^Why is/ }).click();
  await expect(page.getByRole("heading", { name: "102 clauses used" })).toBeVisible();
});

test("a method that follows Part A says why it has nothing to do on a refuted formula", async ({ nabla, page }) => {
  await nabla.visit("#example=refuted&method=search");
  await expect(page.locator(".search-tree")).toContainText("None yet");
  await nabla.press("To end");
  await expect(page.locator(".verdict")).toContainText("So Search has nothing to do.");
  await expect(page.locator(".search-tree")).toContainText("None: Part A has refuted the formula.");
});
