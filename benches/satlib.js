import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { root, say } from "../tools/shell.js";

/**
 * The path of a SATLIB file, which the project does not carry.
 * @param {string} name
 */
export function satlibFile(name) {
  const file = resolve(process.env["NABLA_SATLIB"] ?? resolve(root, "../shared/cases/satlib"), name);
  if (existsSync(file)) return file;
  say(`Skipping what needs ${file}. Set NABLA_SATLIB to a folder with this SATLIB file.`);
  return undefined;
}
