// Which way a graph is drawn, by its size. docs/explore.md says what the user sees.

/** The most vertices for each strategy. */
export const VERTICES_UP_TO = {
  /** Shown whole, however small the frame is. */
  alwaysWhole: 12,
  /** Every effort is made to fit full labels. */
  fullLabels: 12,
  /** Arranged within one task, with every size of dial tried. */
  arrangedAtOnce: 24,
  /** Searched for symmetries. */
  symmetric: 30,
  /** Arranged for its frame. A larger graph is laid out in a worker, and shown near its step. */
  arranged: 40,
  svg: 150,
  /** A larger graph is one tile a vertex. */
  canvas: 3000,
  /** Finding the neighbours in a larger graph would hold up the page. */
  nearStep: 20_000,
};

/** The most edges for each strategy. */
const EDGES_UP_TO = { allDrawn: 10, svg: 2500, canvas: 150_000 };

/** How the whole graph is drawn. */
export type Tier = "svg" | "canvas" | "tiles";

export function tierOf({ vertices, edges }: { vertices: number; edges: number }): Tier {
  const fits = (tier: "svg" | "canvas"): boolean => vertices <= VERTICES_UP_TO[tier] && edges <= EDGES_UP_TO[tier];
  return (["svg", "canvas"] as const).find(fits) ?? "tiles";
}

/** Whether all the edges would be a tangle. Such a graph is laid out by its needed edges, and starts with them alone. */
export function isDense({ edges }: { edges: number }): boolean {
  return edges > EDGES_UP_TO.allDrawn;
}
