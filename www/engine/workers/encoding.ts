import { isGzip } from "../short-text";
// A formula as gzip in base64url. The main thread encodes a short one, and a worker one of any length.

const CHUNK = 0x4000;

export function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return btoa(binary);
}

export function base64url(bytes: Uint8Array): string {
  return base64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function encode(content: string | Uint8Array<ArrayBuffer>): Promise<string> {
  if (typeof content !== "string" && isGzip(content)) return base64url(content);
  const packed = new Blob([content]).stream().pipeThrough(new CompressionStream("gzip"));
  return base64url(new Uint8Array(await new Response(packed).arrayBuffer()));
}
