import { expect, test } from "./nabla.js";

/** Plays a file in a page of its own, and measures the frames at these times. */
async function framesOf(context, { bytes }, seconds) {
  const page = await context.newPage();
  return page.evaluate(
    async ([base64, times]) => {
      const video = document.createElement("video");
      const event = (name) => new Promise((resolve) => video.addEventListener(name, resolve, { once: true }));
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      await event("loadeddata");
      const width = 960;
      const height = 540;
      const canvas = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      /** How many pixels in a band of the frame are near a colour, and their mean distance from the left. */
      const spot = (colour, top, bottom, right = 1) => {
        const { data } = canvas.getImageData(0, top * height, width, (bottom - top) * height);
        let count = 0;
        let sum = 0;
        for (let at = 0; at < data.length; at += 4)
          if (
            (at / 4) % width < right * width &&
            colour.every((value, channel) => Math.abs(data[at + channel] - value) < 28)
          )
            [count, sum] = [count + 1, sum + ((at / 4) % width)];
        return { count, x: sum / count };
      };
      const frames = [];
      for (const time of times) {
        video.currentTime = time;
        await event("seeked");
        canvas.drawImage(video, 0, 0, width, height);
        const fourRows = spot([65, 182, 196], 0, 0.6);
        const packet = spot([31, 95, 174], 0.12, 0.6, 0.6);
        frames.push({
          fourRows: fourRows.count,
          packet,
          lowMarker: spot([31, 95, 174], 0.6, 0.9).count,
          ink: spot([29, 37, 51], 0.79, 0.95).count,
        });
      }
      return { size: [video.videoWidth, video.videoHeight], duration: video.duration, frames };
    },
    [bytes.toString("base64"), seconds],
  );
}

async function chooseSteps(nabla, from, to) {
  await nabla.press("Share");
  await nabla.page.getByRole("spinbutton", { name: "From step" }).fill(String(from));
  await nabla.page.getByRole("spinbutton", { name: "to", exact: true }).fill(String(to));
}

test("the video moves as the page does, has its sentences, and leaves the page where it was", async ({
  nabla,
  page,
  context,
}) => {
  await nabla.visit("#example=paper&step=7");
  const encodesMp4 = () => VideoEncoder.isConfigSupported({ codec: "avc1.640028", width: 1920, height: 1080 });
  const extension = (await page.evaluate(encodesMp4)).supported ? "mp4" : "webm";
  await chooseSteps(nabla, 2, 3);
  const file = await nabla.download("Video for slides");
  expect(file.name).toBe(`the-papers-example.${extension}`);
  await nabla.expectStep(7);

  // Step 3 starts after 1.7 s. In its second beat, from 2.22 s to 2.74 s, what d₂ forbids travels left to d₁.
  const { size, duration, frames } = await framesOf(context, file, [0.5, 2.42, 2.72, 5]);
  const [before, leaving, arriving, after] = frames;
  expect(size).toEqual([1920, 1080]);
  expect(duration).toBeCloseTo(1.7 + 6 * 0.52 + 1.5, 0);
  expect(frames.map(({ fourRows }) => fourRows > 500)).toEqual([false, false, false, true]);
  expect(leaving.packet.count - before.packet.count).toBeGreaterThan(300);
  expect(leaving.packet.x - arriving.packet.x).toBeGreaterThan(10);
  expect(Math.min(before.ink, after.ink)).toBeGreaterThan(300);
  expect(Math.abs(before.ink - after.ink)).toBeGreaterThan(Math.abs(leaving.ink - after.ink));
});

test("without an encoder for MP4 a walk is filmed as WebM", async ({ nabla, page, context }) => {
  await page.addInitScript(() => {
    const ask = VideoEncoder.isConfigSupported;
    VideoEncoder.isConfigSupported = async (config) => (/^avc/.test(config.codec) ? { supported: false } : ask(config));
  });
  await nabla.visit("#view=hole");
  await page.locator("[data-twist]").waitFor();
  await chooseSteps(nabla, 0, 1);
  const file = await nabla.download("Video for slides");
  expect(file.name).toBe("twisted-ring.webm");
  const { frames } = await framesOf(context, file, [0.5, 5]);
  expect(frames.map(({ lowMarker }) => lowMarker > 1000)).toEqual([false, true]);
  await expect(nabla.button("Back")).toBeDisabled();
});

test("a video shows its progress and can be cancelled, and its limits are said", async ({ nabla, page }) => {
  await nabla.visit("#example=parity&method=rooted&step=5");
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await chooseSteps(nabla, 0, 201);
  await nabla.press("Video for slides");
  await expect(nabla.alert).toContainText("up to 200 steps");

  await page.getByRole("spinbutton", { name: "to", exact: true }).fill("200");
  await nabla.press("Video for slides");
  await expect(page.getByRole("progressbar", { name: "Making the file" })).toBeVisible();
  await nabla.expectStep(0);
  await nabla.press("Cancel");
  await nabla.expectStep(5);
  expect(downloads).toEqual([]);
});

test("a browser with no encoder says so", async ({ nabla, page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await nabla.visit("#example=paper");
  await nabla.press("Share");
  await nabla.press("Video for slides");
  await expect(nabla.alert).toContainText("This browser cannot encode video.");
});
