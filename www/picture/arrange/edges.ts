// The choice of needed edges that suits a drawing.
import { type Edge, neededIndices } from "../../engine/stepper";

export function chosen(edges: Edge[], indices: Uint32Array): Edge[] {
  return Array.from(indices, (index) => edges[index] as Edge);
}

/** The needed edges: those that share most are tried first, and then those that cost least, in pixels. */
export function neededAmong(edges: Edge[], costOf: (edge: Edge) => number): Edge[] {
  return chosen(edges, neededIndices(edges, Float32Array.from(edges, costOf)));
}
