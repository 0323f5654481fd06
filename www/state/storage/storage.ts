// What the browser keeps. Storage can be blocked or full, and the page works on either way.

const FORMAT = 1;

type Fields = Record<string, unknown>;

/** A draft of megabytes is stored again and again, and what this tab wrote need not be parsed each time. */
let lastStored: { text: string; fields: Fields } | undefined;

function parsed(key: string): Fields {
  try {
    const text = localStorage.getItem(`nabla.${key}`) ?? "{}";
    return text === lastStored?.text ? lastStored.fields : { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** The stored fields, still to be checked by the caller. */
export function load(key: string): Fields {
  const stored = parsed(key);
  return stored["format"] === FORMAT ? stored : {};
}

/** Returns whether it was kept. What a later version has stored is never overwritten. */
export function store(key: string, fields: object): boolean {
  if (Number(parsed(key)["format"]) > FORMAT) return false;
  try {
    const versioned = { format: FORMAT, ...fields };
    const text = JSON.stringify(versioned);
    localStorage.setItem(`nabla.${key}`, text);
    lastStored = { text, fields: versioned };
    return true;
  } catch {
    return false;
  }
}

/** Whether the browser stores nothing at all for this page. */
export function isStorageBlocked(): boolean {
  try {
    localStorage.setItem("nabla", "");
    localStorage.removeItem("nabla");
    return false;
  } catch {
    return true;
  }
}

export function onChangeElsewhere(key: string, listener: () => void): void {
  // Clearing the storage gives no key.
  addEventListener("storage", (event) => {
    if (event.key === null || event.key === `nabla.${key}`) listener();
  });
}
