// An answer that a worker gives late must not reach a screen that has moved on.
import { expect, test } from "./nabla.js";

const byHand = (example) => `#example=${example}&view=hole&page=formula&by=hand`;

test("a split that is pressed just as the example changes stays out of the new one's link", async ({ nabla, page }) => {
  await nabla.visit(byHand("parity"));
  await expect(nabla.button("Split on x₁")).toBeVisible();
  // Holds back the next request for a proof by hand. Releasing it resolves once the page has had the answer.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== "attempt") return postMessage.call(this, message, ...rest);
      Worker.prototype.postMessage = postMessage;
      window.release = () =>
        new Promise((resolve) => {
          this.addEventListener("message", () => setTimeout(resolve));
          postMessage.call(this, message, ...rest);
        });
    };
  });
  await nabla.press("Split on x₁");
  await page.waitForFunction(() => window.release);
  await nabla.visit(byHand("smallest"));
  await expect(page).toHaveURL(/v=1&example=smallest/);
  await page.evaluate(() => window.release());
  await nabla.press("Split on x₂");
  await expect(page).toHaveURL(/example=smallest.*hand\.moves=2(&|$)/);
});
