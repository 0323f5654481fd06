// The stepper reads short texts, so that a link's first picture does not wait for the full module.

/** The full module reads anything longer, and is faster at it. */
const SHORT_BYTES = 250_000;

export function isGzip(content: Uint8Array): boolean {
  return content[0] === 0x1f && content[1] === 0x8b;
}

/** The content without its gzip. There is none if it is long, or if the browser cannot unpack it. */
export async function shortText(content: string | Uint8Array<ArrayBuffer>): Promise<string | Uint8Array | undefined> {
  if (content.length > SHORT_BYTES) return undefined;
  if (typeof content === "string" || !isGzip(content)) return content;
  let length = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      length += chunk.length;
      if (length > SHORT_BYTES) stream.error();
      else stream.enqueue(chunk);
    },
  });
  const unpacked = new Blob([content]).stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(limit);
  const buffer = await new Response(unpacked).arrayBuffer().catch(() => undefined);
  return buffer && new Uint8Array(buffer);
}
