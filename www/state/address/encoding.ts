// A formula as gzip in base64url. The reader unpacks gzip itself, under its own size limit.
import type { Source } from "../../engine/formula";

const CHUNK = 0x4000;

export function base64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return btoa(binary);
}

export async function encode(content: Source["content"]): Promise<string> {
  const isGzip = content[0] === 0x1f && content[1] === 0x8b;
  const plain = new Blob([content]).stream();
  const bytes = new Uint8Array(
    await new Response(isGzip ? plain : plain.pipeThrough(new CompressionStream("gzip"))).arrayBuffer(),
  );
  return base64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function decode(encoded: string): Uint8Array<ArrayBuffer> {
  // "H4sI" is how gzip starts.
  if (!encoded.startsWith("H4sI") || /[^\w-]/.test(encoded) || encoded.length % 4 === 1) {
    throw new Error("Its formula is cut short or altered.");
  }
  const binary = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}
