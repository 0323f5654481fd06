// Reads a file, or standard input, as bytes or as an instance.
import { createReadStream, readFileSync, statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** The engine refuses more than this, whether it is a formula or hand-ins. */
export const MAX_INPUT_BYTES = 64 * 2 ** 20;
/** One byte over the limit is enough for the engine to refuse the input, however long it is. */
const MAX_READ_BYTES = MAX_INPUT_BYTES + 1;
const CHUNK_BYTES = 2 ** 18;
/** From about this size, optimising the wasm before it runs costs less than it saves. */
const LARGE_INPUT_BYTES = 4 * 2 ** 20;
const FILE_ERRORS = new Map([
  ["ENOENT", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "There is no permission to read this file."],
]);

/**
 * A pipe or a device has no size, and may never end.
 * @param {string} file
 */
function isSmallFile(file) {
  const facts = statSync(file);
  return facts.isFile() && facts.size < MAX_READ_BYTES;
}

/** @param {string} file */
export async function readBytes(file) {
  if (file !== "-" && isSmallFile(file)) return readFileSync(file);
  // Memory pages that are never written cost nothing.
  const bytes = Buffer.allocUnsafeSlow(MAX_READ_BYTES);
  const stream = file === "-" ? process.stdin : createReadStream(file, { highWaterMark: CHUNK_BYTES });
  let length = 0;
  for await (const chunk of stream) {
    length += /** @type {Buffer} */ (chunk).copy(bytes, length);
    if (length === MAX_READ_BYTES) break;
  }
  return bytes.subarray(0, length);
}

/** @param {string} file */
export function displayName(file) {
  return file === "-" ? "standard input" : file;
}

/**
 * An error that names the file, in plain words.
 * @param {string} file
 * @param {unknown} error
 */
export function errorIn(file, error) {
  const { code = "", message } = /** @type {NodeJS.ErrnoException} */ (error);
  return new Error(`${displayName(file)}: ${FILE_ERRORS.get(code) ?? message}`, { cause: error });
}

/**
 * @param {string} file
 * @param {import("../pkg/nabla_sat.js").Encoding} [encoding]
 */
export async function readInstance(file, encoding) {
  try {
    const bytes = await readBytes(file);
    // V8 cannot switch to optimised wasm inside a call, and the reader's loops are single long calls.
    if (bytes.length > LARGE_INPUT_BYTES) setFlagsFromString("--no-liftoff");
    const { Instance } = await import("../lib/node.js");
    return new Instance(bytes, { encoding });
  } catch (error) {
    throw errorIn(file, error);
  }
}
