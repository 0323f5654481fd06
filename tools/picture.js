// `npm run picture`: makes the README's screenshots, and its animation from a video that the page exports.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { lightChromiumOptions } from "./browsers.js";
import { serveSite } from "./local-site.js";
import { aptInstall, root, run, which } from "./shell.js";

const RAIN = "if rain then wet\nif wet and cold then icy\nif icy then late\nrain\ncold\nnot late";
const PICTURES = [
  { file: "twisted-ring.png", link: "#view=hole", ready: ".twin-heading p b" },
  {
    file: "explore.png",
    link: `#encoding=direct&title=Rain&f=${gzipSync(RAIN).toString("base64url")}&schedule=worklist`,
    ready: "[data-vertex]",
  },
];
const STEPS_SHOWN = 3;
const ANIMATION = { file: "proof.gif", link: "#example=parity&view=hole&page=formula" };
/** A README cannot play a video. Frames that differ only by the video's noise are dropped, which keeps the file small. */
const GIF_FILTER =
  "fps=15,scale=800:-1:flags=lanczos,mpdecimate,split[a][b];[a]palettegen=40[p];[b][p]paletteuse=dither=none:diff_mode=rectangle";
const LAST_FRAME_CENTISECONDS = "400";

if (!which("ffmpeg", "ffmpeg.exe")) aptInstall("ffmpeg, to make a GIF", ["ffmpeg"]);
const site = await serveSite();
const browser = await chromium.launch(lightChromiumOptions());

/** @type {(page: import("@playwright/test").Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

for (const { file, link, ready } of PICTURES) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, reducedMotion: "reduce" });
  await page.goto(site.url + link);
  await page.locator(ready).nth(2).waitFor();
  for (let step = 0; step < STEPS_SHOWN; step++) await press(page, "Step");
  await page.screenshot({ path: join(root, "docs", file) });
}

const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.goto(site.url + ANIMATION.link);
await page.getByLabel("Speed", { exact: true }).selectOption("Slow");
await press(page, "Share");
const [video] = await Promise.all([page.waitForEvent("download", { timeout: 0 }), press(page, "Video for slides")]);
const output = ["-fps_mode", "vfr", "-final_delay", LAST_FRAME_CENTISECONDS, join("docs", ANIMATION.file)];
run("ffmpeg", ["-v", "error", "-y", "-i", await video.path(), "-filter_complex", GIF_FILTER, ...output]);

await browser.close();
site.close();
