// A webpack loader that reads an example, so that its first picture needs no worker.
import { Instance } from "../lib/node.js";

/** @param {string} text */
export default function exampleLoader(text) {
  const instance = new Instance(text);
  const reading = { packed: [...instance.pack()], summary: instance.summary(), acyclic: instance.isAcyclic() };
  return `export default ${JSON.stringify({ text, ...reading })};`;
}
