// A webpack loader that reads and lays out an example with the page's own code, so the first picture needs no worker.
import { Instance } from "../lib/node.js";

/**
 * @this {import("webpack").LoaderContext<object>}
 * @param {string} text
 */
export default async function exampleLoader(text) {
  /** @type {typeof import("../www/engine/layout/layout")} */
  const { layOut } = await this.importModule("../www/engine/layout/layout.ts", { publicPath: "" });
  const instance = new Instance(text);
  const summary = instance.summary();
  const { points, needed, redundant, ...shape } = layOut(
    summary.vertices,
    instance.edges(),
    instance.neededEdges(),
    instance.initialRows(),
  );
  const rounded = points.map(({ x, y }) => ({ x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) }));
  const reading = { packed: [...instance.pack()], summary, acyclic: instance.isAcyclic() };
  const layout = { ...shape, points: rounded, needed: [...needed], redundant: [...redundant] };
  return `export default ${JSON.stringify({ text, ...reading, layout })};`;
}
