// What the browser keeps. Storage can be blocked or full, and the page works on either way.

const FORMAT = 1;

function parsed(key: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(localStorage.getItem(`nabla.${key}`) ?? "{}") as object) };
  } catch {
    return {};
  }
}

/** The stored fields, still to be checked by the caller. */
export function load(key: string): Record<string, unknown> {
  const stored = parsed(key);
  return stored["format"] === FORMAT ? stored : {};
}

/** Returns whether it was kept. What a later version has stored is never overwritten. */
export function store(key: string, fields: object): boolean {
  if (Number(parsed(key)["format"]) > FORMAT) return false;
  try {
    localStorage.setItem(`nabla.${key}`, JSON.stringify({ format: FORMAT, ...fields }));
    return true;
  } catch {
    return false;
  }
}
