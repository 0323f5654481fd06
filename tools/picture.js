// `npm run picture`: makes the pictures in docs/. The animation comes from a video that the page exports.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { lightChromiumOptions } from "./browsers.js";
import { serveSite } from "./local-site.js";
import { aptInstall, root, run, which } from "./shell.js";

/** @typedef {import("@playwright/test").Page} Page */

const WEATHER = ["if rain or snow then wet", "rain xor snow", "if wet then mud", "snow xor mud"].join("\n");

/**
 * Each is taken while presenting, whose large type stays legible at the width of a README.
 * It is cut from the top of one element to the bottom of another.
 */
const PICTURES = [
  {
    file: "partners.png",
    link: `#encoding=direct&title=Weather&f=${gzipSync(WEATHER).toString("base64url")}`,
    ready: "[data-vertex]",
    presses: ["Next change"],
    top: "main",
    bottom: "[data-sentence]",
  },
  {
    file: "twisted-ring.png",
    link: "#view=hole",
    ready: ".twin-heading p b",
    presses: ["Step", "Step", "Step"],
    top: ".twin-heading",
    bottom: ".ring-conclusion",
  },
];
const VIEWPORT = { width: 1280, height: 760 };
const PIXEL_RATIO = 1.5;

const ANIMATION = { file: "proof.gif", link: "#example=parity&view=hole&page=formula" };
/** A README cannot play a video. Frames that differ only by the video's noise are dropped, which keeps the file small. */
const GIF_FILTER =
  "fps=15,scale=800:-1:flags=lanczos,mpdecimate,split[a][b];[a]palettegen=40[p];[b][p]paletteuse=dither=none:diff_mode=rectangle";
const LAST_FRAME_CENTISECONDS = "400";

/** @type {(page: Page, name: string) => import("@playwright/test").Locator} */
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(page: Page, selector: string) => Promise<DOMRect>} */
const boxOf = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => element.getBoundingClientRect());

if (!which("ffmpeg", "ffmpeg.exe")) aptInstall("ffmpeg, to make a GIF", ["ffmpeg"]);
const site = await serveSite();
const browser = await chromium.launch(lightChromiumOptions());

for (const { file, link, ready, presses, top, bottom } of PICTURES) {
  const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: PIXEL_RATIO, reducedMotion: "reduce" });
  await page.goto(`${site.url}${link}&mode=present`);
  await page.locator(ready).nth(2).waitFor();
  for (const name of presses) await button(page, name).click();
  const end = (await boxOf(page, bottom)).bottom;
  const start = (await boxOf(page, top)).top;
  const clip = { x: 0, y: start, width: VIEWPORT.width, height: end - start };
  await page.screenshot({ path: join(root, "docs", file), clip });
  await page.close();
}

const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.goto(site.url + ANIMATION.link);
await page.getByLabel("Speed", { exact: true }).selectOption("Slow");
await button(page, "Share").click();
const download = page.waitForEvent("download", { timeout: 0 });
await button(page, "Video for slides").click();
const video = await (await download).path();
const output = ["-fps_mode", "vfr", "-final_delay", LAST_FRAME_CENTISECONDS, join("docs", ANIMATION.file)];
run("ffmpeg", ["-v", "error", "-y", "-i", video, "-filter_complex", GIF_FILTER, ...output]);

await browser.close();
site.close();
