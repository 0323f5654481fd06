// The edges that a proof's picture draws.
import type { Tables } from "./moment";

export interface Link {
  ends: [number, number];
  shared: number[];
}

export const keyOf = (ends: number[]): string => ends.toSorted((a, b) => a - b).join();

function allLinks(tables: Tables): Link[] {
  const holders = new Map<number, number[]>();
  const links = new Map<string, Link>();
  for (const [vertex, { variables }] of tables) {
    for (const variable of variables) {
      const others = holders.get(variable) ?? [];
      for (const other of others) {
        const ends: Link["ends"] = [other, vertex];
        links.set(keyOf(ends), { ends, shared: [...(links.get(keyOf(ends))?.shared ?? []), variable] });
      }
      holders.set(variable, [...others, vertex]);
    }
  }
  return [...links.values()];
}

/** Joins the vertices that share a variable, but not where a path already carries all that they share. */
export function linksOf(tables: Tables, length: (link: Link) => number = () => 0): Link[] {
  const kept = new Map<number, Link[]>([...tables.keys()].map((vertex) => [vertex, []]));
  const isCarried = ({ ends: [from, to], shared }: Link): boolean => {
    const reached = new Set([from]);
    for (const vertex of reached) {
      const carriers = kept.get(vertex)?.filter((link) => shared.every((variable) => link.shared.includes(variable)));
      for (const end of carriers?.flatMap(({ ends }) => ends) ?? []) reached.add(end);
    }
    return reached.has(to);
  };
  const widestThenShortest = (a: Link, b: Link): number => b.shared.length - a.shared.length || length(a) - length(b);
  return allLinks(tables)
    .sort(widestThenShortest)
    .filter((link) => {
      if (isCarried(link)) return false;
      for (const end of link.ends) kept.get(end)?.push(link);
      return true;
    });
}
