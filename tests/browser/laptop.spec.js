import { answer, COURSE } from "./lesson-course.js";
import { expect, test } from "./nabla.js";

test.use({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });

test("no chapter of the lesson scrolls on a laptop, before or after its answer", async ({ nabla, page }) => {
  test.slow();
  const overflow = () => page.getByRole("main").evaluate((main) => main.scrollHeight - main.clientHeight);
  for (const question of COURSE) {
    await nabla.visit(`#view=learn&page=${question.at}`);
    await expect(page).toHaveURL(/#v=1/);
    await page.locator(".feedback").waitFor({ state: "attached" });
    expect.soft(await overflow(), question.at).toBe(0);
    await answer(nabla, question, "right");
    expect.soft(await overflow(), `${question.at}, answered`).toBe(0);
  }
});
