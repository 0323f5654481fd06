// The package's entry in Node. The wasm is ready as soon as the import is.
import { readFileSync } from "node:fs";
import { initSync } from "../pkg/nabla_sat.js";

initSync({ module: readFileSync(new URL("../pkg/nabla_sat_bg.wasm", import.meta.url)) });

export * from "./exports.js";
