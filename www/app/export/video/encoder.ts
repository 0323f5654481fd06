// Frames to a file, through Mediabunny and the browser's own encoders.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";

export const FRAMES_PER_SECOND = 30;

/** Encodes what `draw` paints on the canvas, a frame for each call of `addFrame`. Gives MP4 if it can, or else WebM. */
export async function encode(
  canvas: OffscreenCanvas,
  draw: (addFrame: () => Promise<void>) => Promise<void>,
): Promise<Blob> {
  const { width, height } = canvas;
  const quality = new Quality("high");
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, quality });
  if (!codec) {
    throw new Error(
      isSecureContext
        ? "This browser cannot encode video. A current Chrome, Edge, Firefox or Safari on a computer can."
        : "Browsers encode video only on a page that is served over HTTPS.",
    );
  }
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  let frames = 0;
  try {
    await output.start();
    await draw(() => source.add(frames++ / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND));
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
}
