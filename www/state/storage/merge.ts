// Three-way merges: what the user saw, what they made of it, and what stands there now.

/** Equal as JSON. It does not spell the values out, since a draft can have megabytes. */
export function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  const names = Object.keys({ ...first, ...second }) as (keyof object)[];
  return names.every((name) => isSame(first[name], second[name]));
}

/** Takes each field from the side that changed it. Gives nothing if both changed one field, and differently. */
export function mergeFields<Item extends object>(seen: Item | undefined, mine: Item, theirs: Item): Item | undefined {
  const merged = { ...mine };
  for (const name of Object.keys({ ...mine, ...theirs }) as (keyof Item)[]) {
    if (isSame(mine[name], seen?.[name])) merged[name] = theirs[name];
    else if (!isSame(theirs[name], seen?.[name]) && !isSame(theirs[name], mine[name])) return undefined;
  }
  return merged;
}
