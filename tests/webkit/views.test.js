// Each view in WebKit, the engine of Safari and of every browser on an iPhone. Screenshots go to test-results/webkit.
/* global addEventListener, createImageBitmap, document, HTMLAnchorElement, innerWidth, OffscreenCanvas, window */
import assert from "node:assert/strict";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { serveCoursePage, serveSite } from "../../tools/local-site.js";
import { root } from "../../tools/shell.js";
import { eventually, launchWebKit } from "./driver.js";

const SCREENSHOTS = join(root, "test-results/webkit");

let site;
let webkit;

before(async () => {
  await mkdir(SCREENSHOTS, { recursive: true });
  [site, webkit] = [await serveSite(), await launchWebKit()];
});

after(async () => {
  site.close();
  await webkit?.close();
});

const attributes = (name) => [...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name));

const moving = () => document.getAnimations().some(({ playState }) => playState === "running");

const expectAttributes = (name, expected) =>
  eventually(async () => assert.deepEqual(await webkit.evaluate(attributes, name), expected));

const expectText = (pattern) =>
  eventually(async () => assert.match(await webkit.evaluate(() => document.body.innerText), pattern));

/** Opens a link, acts, and checks that nothing was thrown, no alert shows and nothing sticks out sideways. */
function view(name, hash, act) {
  test(name, async () => {
    await webkit.open(site.url + hash);
    await webkit.evaluate(() => {
      window.thrown = [];
      addEventListener("error", ({ message }) => window.thrown.push(message));
      addEventListener("unhandledrejection", ({ reason }) => window.thrown.push(String(reason)));
    });
    await webkit.find("main");
    try {
      await act();
      await eventually(async () => assert.equal(await webkit.evaluate(moving), false));
    } finally {
      await writeFile(join(SCREENSHOTS, `${name.split(" ", 3).join("-").toLowerCase()}.png`), webkit.screenshot());
    }
    const faults = await webkit.evaluate(() => [
      ...window.thrown,
      ...[...document.querySelectorAll("[role=alert]")].map(({ textContent }) => textContent).filter(Boolean),
      ...(document.documentElement.scrollWidth > innerWidth ? ["The page scrolls sideways."] : []),
    ]);
    assert.deepEqual(faults, []);
  });
}

view("The front page closes its band", "#view=front&front.step=9", async () => {
  await webkit.press("Why?");
  await expectAttributes("data-scene", ["5"]);
});

view("Explore steps forward and back", "#example=paper", async () => {
  await webkit.press("Step", 3);
  await expectAttributes("data-admissible", ["4", "5", "5"]);
  await webkit.press("Back");
  await expectAttributes("data-admissible", ["5", "5", "5"]);
});

view("Explore reads a file, and finds the truth in a worker", "#example=paper", async () => {
  await webkit.send(`${await webkit.find("input[type=file]")}/value`, {
    text: join(root, "examples/twisted-ring.cnf"),
  });
  await expectAttributes("data-admissible", ["6", "6", "6", "1"]);
  await webkit.press("To end");
  await expectAttributes("data-truth", ["UNSAT"]);
});

view("Counterexample walks round the twisted ring", "#view=hole", async () => {
  await webkit.find("[data-twist]");
  await webkit.press("Step", 3);
  await expectAttributes("data-marker", ["1,2:FF", "1,2:TT"]);
});

view("Two runs step side by side", "#example=paper", async () => {
  await webkit.press("Options");
  await webkit.press("Side by side");
  await webkit.press("To end");
  await expectAttributes("data-admissible", ["4", "5", "5", "4", "5", "5"]);
});

view("DPLL keeps its trail", "#example=smallest&method=dpll", async () => {
  await webkit.press("Step", 7);
  await expectAttributes("data-trail", ["1", "-2", "4"]);
});

view(
  "A Sudoku with two equal givens in a row is refuted",
  "#puzzle=1.sudoku.4.1001000000000000&step=end&whole=1",
  async () => {
    await expectAttributes("data-verdict", ["refuted"]);
    const isPainted = () => {
      const canvas = document.querySelector(".graph canvas");
      return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    };
    await eventually(async () => assert.ok(await webkit.evaluate(isPainted)));
  },
);

view("A proof merges two vertices", "#example=parity&view=hole&page=formula", async () => {
  await webkit.press("Step");
  await expectText(/merge into d₅/);
});

view("Share draws a picture with its fonts", "#view=hole", async () => {
  await webkit.find("[data-twist]");
  await webkit.evaluate(() => {
    const address = URL.createObjectURL;
    URL.createObjectURL = (blob) => address((window.saved = blob));
    HTMLAnchorElement.prototype.click = () => {};
  });
  await webkit.press("Share");
  await webkit.press("Picture as PNG");
  await eventually(async () => assert.match(await webkit.evaluate(() => window.saved?.name), /\.png$/));
  // The captions are the lowest thing in it, and text whose font has not arrived is not drawn.
  const ink = await webkit.evaluate(async () => {
    const bitmap = await createImageBitmap(window.saved);
    const context = new OffscreenCanvas(bitmap.width, 80).getContext("2d");
    context.drawImage(bitmap, 0, 80 - bitmap.height);
    return context.getImageData(0, 0, bitmap.width, 80).data.filter((value) => value < 80).length;
  });
  assert.ok(ink > 5000, `${ink} dark values`);
});

view("Learn opens on its first chapter", "#view=learn", () => expectText(/A clause forbids one row/));

view("Experiment plots its samples", "#view=experiment", () => webkit.find(".plot .layer .mark"));

test("a frame that allows only scripts runs the engine and its workers", async (context) => {
  const course = await serveCoursePage(`${site.url}#example=twisted-ring`, "allow-scripts");
  context.after(course.close);
  await webkit.open(course.url);
  await webkit.send("/frame", { id: 0 });
  await webkit.press("To end");
  await expectAttributes("data-truth", ["UNSAT"]);
});
