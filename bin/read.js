// From a file, or standard input, to an instance.
import { createReadStream } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** One byte over the reader's limit is enough for it to refuse, however long the input goes on. */
const READ_AT_MOST = 64 * 2 ** 20 + 1;
/** From about this size, optimising the wasm before it runs costs less than it saves. */
const LARGE_INPUT = 4 * 2 ** 20;
const FILE_ERRORS = new Map([
  ["ENOENT", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "There is no permission to read this file."],
]);

/** @param {string} file */
export async function readBytes(file) {
  // Pages that are never written take no memory.
  const bytes = Buffer.allocUnsafeSlow(READ_AT_MOST);
  let length = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 18 })) {
    length += /** @type {Buffer} */ (chunk).copy(bytes, length);
    if (length === READ_AT_MOST) break;
  }
  return bytes.subarray(0, length);
}

/**
 * An error that names the file, in plain words.
 * @param {string} file
 * @param {unknown} error
 */
export function errorIn(file, error) {
  const { code = "", message } = /** @type {NodeJS.ErrnoException} */ (error);
  return new Error(`${file === "-" ? "standard input" : file}: ${FILE_ERRORS.get(code) ?? message}`, { cause: error });
}

/**
 * @param {string} file
 * @param {import("../pkg/nabla_sat.js").Encoding} [encoding]
 */
export async function readInstance(file, encoding) {
  try {
    const bytes = await readBytes(file);
    // V8 cannot switch to optimised wasm inside a call, and the reader's loops are single long calls.
    if (bytes.length > LARGE_INPUT) setFlagsFromString("--no-liftoff");
    const { Instance } = await import("../lib/node.js");
    return new Instance(bytes, { encoding });
  } catch (error) {
    throw errorIn(file, error);
  }
}
