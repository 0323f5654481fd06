/** No graph with more edges a vertex can be drawn without crossings. A few dozen edges can be followed anyway. */
const DENSE_FROM = { edgesAVertex: 3, edges: 40 };

/** Whether all the edges would be a tangle. Such a graph is laid out by its needed edges, and starts with them alone. */
export function isDense({ vertices, edges }: { vertices: number; edges: number }): boolean {
  return edges > Math.max(DENSE_FROM.edges, DENSE_FROM.edgesAVertex * vertices);
}
