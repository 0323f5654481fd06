const ALL_DRAWN_UP_TO = 10;

/** Whether all the edges would be a tangle. Such a graph is laid out by its needed edges, and starts with them alone. */
export function isDense({ edges }: { edges: number }): boolean {
  return edges > ALL_DRAWN_UP_TO;
}
