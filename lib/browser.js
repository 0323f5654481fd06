// The package's entry in browsers and bundlers. The wasm is ready as soon as the import is.
import init from "../pkg/nabla_sat.js";

await init();

export * from "./exports.js";
