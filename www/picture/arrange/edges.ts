// The edges of a graph that is small enough to list, and the choice of needed edges that suits a drawing.
import { neededLinks } from "../../engine/stepper";

/** An edge, between two indices of a list of vertices. */
export interface Link {
  first: number;
  second: number;
  shared: number[];
}

/** Joins each two vertices that have a variable in common. */
export function linksOf(variables: number[][]): Link[] {
  return variables.flatMap((own, first) =>
    variables.slice(first + 1).flatMap((others, offset) => {
      const shared = own.filter((variable) => others.includes(variable));
      return shared.length > 0 ? [{ first, second: first + 1 + offset, shared }] : [];
    }),
  );
}

export function packed(links: Link[]): Uint32Array {
  return Uint32Array.from(links.flatMap(({ first, second, shared }) => [first, second, shared.length, ...shared]));
}

export function chosen(links: Link[], indices: Uint32Array): Link[] {
  return Array.from(indices, (index) => links[index] as Link);
}

/** The needed edges: those that share most are tried first, and then those that cost least, in pixels. */
export function neededAmong(links: Link[], costOf: (link: Link) => number): Link[] {
  return chosen(links, neededLinks(packed(links), Float32Array.from(links, costOf)));
}
