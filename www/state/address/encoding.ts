// Reads a formula that is spelled as gzip in base64url. The reader unpacks gzip itself, under its own size limit.

export function decode(encoded: string): Uint8Array<ArrayBuffer> {
  // "H4sI" is how gzip starts.
  if (!encoded.startsWith("H4sI") || /[^\w-]/.test(encoded) || encoded.length % 4 === 1) {
    throw new Error("Its formula is cut short or altered.");
  }
  const binary = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}
