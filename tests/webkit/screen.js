// An X screen in memory. Its pictures come from its frame buffer, since WebKit's driver stalls on a large screenshot.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";

function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

function chunk(kind, data) {
  const body = Buffer.concat([Buffer.from(kind), data]);
  return Buffer.concat([words(data.length), body, words(crc32(body))]);
}

/** `pixels` has four bytes each: blue, green, red and one unused. */
function png(pixels, width, height) {
  const lines = Buffer.alloc(height * (1 + 3 * width));
  for (let pixel = 0; pixel < width * height; pixel++)
    lines.writeUIntBE(pixels.readUIntLE(4 * pixel, 3), 3 * pixel + Math.floor(pixel / width) + 1, 3);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([words(width, height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk("IDAT", deflateSync(lines)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export async function openScreen({ width, height }) {
  const folder = mkdtempSync(join(tmpdir(), "nabla-screen-"));
  const flags = ["-displayfd", "1", "-nolisten", "tcp", "-nocursor", "-fbdir", folder];
  const server = spawn("Xvfb", [...flags, "-screen", "0", `${width}x${height}x24`], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  server.on("exit", () => rmSync(folder, { recursive: true }));
  const [number] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  return {
    display: `:${String(number).trim()}`,
    picture: () => png(readFileSync(join(folder, "Xvfb_screen0")).subarray(-4 * width * height), width, height),
    close: () => server.kill(),
  };
}
