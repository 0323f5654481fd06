// The edges of a graph that is small enough to list, and the choice of needed edges that suits a drawing.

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

function rootOf(parents: Map<number, number>, vertex: number): number {
  let root = vertex;
  while (parents.has(root)) root = parents.get(root) as number;
  return root;
}

/**
 * Gives a function that picks the needed edges: those that share most first, and then those that cost least.
 * Any order gives as many edges as the engine's does, and Part A reaches the same steady state on them.
 */
export function neededPicker(links: Link[]): (costOf: (link: Link) => number) => Link[] {
  // For each set of variables that an edge shares, a union-find of the vertices between which a path carries it.
  const sets = new Map(links.map(({ shared }) => [shared.join(), { shared, parents: new Map<number, number>() }]));
  const all = [...sets.values()];
  const entries = links.map((link) => ({
    link,
    cost: 0,
    own: (sets.get(link.shared.join()) as (typeof all)[number]).parents,
    carried: all.filter(({ shared }) => shared.every((variable) => link.shared.includes(variable))),
  }));
  return (costOf) => {
    for (const { parents } of all) parents.clear();
    for (const entry of entries) entry.cost = costOf(entry.link);
    const inOrder = entries.toSorted((a, b) => b.link.shared.length - a.link.shared.length || a.cost - b.cost);
    const needed: Link[] = [];
    for (const { link, own, carried } of inOrder) {
      if (rootOf(own, link.first) === rootOf(own, link.second)) continue;
      needed.push(link);
      for (const { parents } of carried) {
        const [one, other] = [rootOf(parents, link.first), rootOf(parents, link.second)];
        if (one !== other) parents.set(one, other);
      }
    }
    return needed;
  };
}
