import { expect, test } from "./nabla.js";

const MOST_CONTROLS = 24;
const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=link]";
const SCREENS = { laptop: { width: 1366, height: 768 }, phone: { width: 390, height: 844 } };

for (const [name, viewport] of Object.entries(SCREENS)) {
  test(`Explore on a ${name} has at most ${MOST_CONTROLS} controls`, async ({ nabla, page }) => {
    await page.setViewportSize(viewport);
    await nabla.visit();
    await nabla.expectCounts([5, 5, 5]);
    const controls = await page.locator(CONTROLS).filter({ visible: true }).allTextContents();
    expect(controls.length, controls.join(" | ")).toBeLessThanOrEqual(MOST_CONTROLS);
    await expect(nabla.button("Write a formula")).toBeInViewport({ ratio: 1 });
    await nabla.button("Write a formula").click();
    await expect(nabla.editor).toBeInViewport();
  });
}

test("what is folded is one press away, and is named when it is not as usual", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Options");
  for (const label of ["Schedule", "Speed", "Needed edges only", "Phantoms", "The paper’s notation"])
    await expect(page.locator(".options").getByLabel(label, { exact: true })).toBeInViewport();
  await expect(nabla.button("Side by side")).toBeInViewport();

  await nabla.visit("#example=paper&method=search&schedule=by-hand&notation=1");
  await expect(nabla.button("Options: By hand")).toBeVisible();
  await expect(page.getByLabel("Method")).toBeVisible();
  await expect(page.getByText("Hint")).toBeVisible();
  await expect(page.locator(".bit-vectors")).toBeVisible();
});

test("phantoms are explained where they appear, and can be hidden there", async ({ nabla, page }) => {
  await nabla.visit("#example=twisted-ring&step=end");
  await expect(page.locator(".phantom-note")).toContainText("no model has them");
  await nabla.press("Hide");
  await expect(page.locator("[data-partners] .phantom")).toHaveCount(0);
  await expect(page).toHaveURL(/phantoms=hidden/);
});

const LONG_NAMES = `the_northern_bridge_is_closed or the_southern_tunnel_is_flooded or a
not the_northern_bridge_is_closed or the_southern_tunnel_is_flooded
the_northern_bridge_is_closed or not the_southern_tunnel_is_flooded`;

for (const [name, viewport, mode] of [
  ["laptop", SCREENS.laptop, ""],
  ["phone", SCREENS.phone, ""],
  ["projector", { width: 1280, height: 720 }, "&mode=present"],
]) {
  test(`on a ${name} the graph keeps its size while stepping`, async ({ nabla, page }) => {
    await page.setViewportSize(viewport);
    await nabla.visit(`#example=paper${mode}`);
    await nabla.open("long names", LONG_NAMES);
    const size = () => page.locator(".graph").evaluate(({ clientWidth, clientHeight }) => [clientWidth, clientHeight]);
    const atRest = await size();
    for (const move of ["Step", "Step", "To end"]) {
      await nabla.press(move);
      expect(await size()).toEqual(atRest);
    }
    await nabla.truth.waitFor();
    expect(await size()).toEqual(atRest);
  });
}
