// A webpack loader that reads an example with the real reader, so the first picture need not load one.
import { Instance } from "../lib/node.js";

/** @param {string} text */
export default function exampleLoader(text) {
  const instance = new Instance(text);
  const example = { text, packed: [...instance.pack()], summary: instance.summary(), acyclic: instance.isAcyclic() };
  return `export default ${JSON.stringify(example)};`;
}
