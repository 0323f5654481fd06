const LONGEST_STEM = 60;
/** The browser may start reading the file only once the user has said where it goes. */
const KEEP_URL_MS = 60_000;

/** A file name made from a title, which may be the user's own text. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .replace(/(\.(cnf|txt|gz|json))+$/i, "")
    .replace(/[’']/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, "-");
  return `${stem.toLowerCase().slice(0, LONGEST_STEM).replace(/^-|-$/g, "") || "formula"}.${extension}`;
}

export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
