import type { Point } from "./geometry";

interface Arrangement {
  /** Each node's column and depth. The root, which is no node, is at `undefined`. */
  places: Map<number | undefined, Point>;
  /** The highest column and the greatest depth. */
  columns: number;
  depth: number;
}

/** A first child stands under its parent, so nothing moves as a search tree grows. */
export function arrangeTree(nodes: { id: number; parent: number | undefined }[]): Arrangement {
  const places = new Map<number | undefined, Point>([[undefined, { x: 0, y: 0 }]]);
  let [columns, depth] = [0, 0];
  for (const [index, { id, parent }] of nodes.entries()) {
    if (index > 0 && parent !== nodes[index - 1]?.id) columns++;
    const y = (places.get(parent)?.y ?? 0) + 1;
    places.set(id, { x: columns, y });
    depth = Math.max(depth, y);
  }
  return { places, columns, depth };
}
