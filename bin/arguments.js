// The arguments of every command that reads one formula.

const ENCODINGS = /** @type {const} */ (["tseitin", "direct"]);

export const COMMON_OPTIONS = /** @type {const} */ ({
  encoding: { type: "string", default: "tseitin" },
  timeout: { type: "string", default: "Infinity" },
  json: { type: "boolean", default: false },
});

/**
 * @param {string} command
 * @param {{ values: { encoding: string, timeout: string, json: boolean }, positionals: string[] }} parsed
 */
export function commonArguments(command, { values, positionals: [file, ...surplus] }) {
  if (file === undefined || surplus.length > 0) throw new Error(`${command} takes one file, or - for standard input.`);
  const encoding = ENCODINGS.find((name) => name === values.encoding);
  if (!encoding) throw new Error(`--encoding takes ${ENCODINGS.join(" or ")}.`);
  const seconds = Number(values.timeout);
  if (!(seconds > 0)) throw new Error("--timeout takes a number of seconds above 0.");
  return { file, encoding, seconds, json: values.json };
}

/**
 * What is left of the timeout, which counts from the start of the process.
 * @param {number} seconds
 */
export function millisecondsLeft(seconds) {
  return seconds * 1000 - performance.now();
}
