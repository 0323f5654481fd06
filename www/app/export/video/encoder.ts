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

export const FRAMES_A_SECOND = 30;

/** Calls `draw`, which calls `keep` for each frame that the canvas is to give. The file is MP4 if it can be, or else WebM. */
export async function encode(
  canvas: OffscreenCanvas,
  draw: (keep: () => Promise<void>) => Promise<void>,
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
  output.addVideoTrack(source, { frameRate: FRAMES_A_SECOND });
  let frames = 0;
  try {
    await output.start();
    await draw(() => source.add(frames++ / FRAMES_A_SECOND, 1 / FRAMES_A_SECOND));
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
}
