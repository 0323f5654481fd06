export type Records = Record<string, string | number>[];

/** The cells are numbers and the page's own names, so none needs quoting. */
export function csvOf(records: Records): string {
  return [Object.keys(records[0] ?? {}), ...records.map(Object.values)].map((cells) => `${cells.join()}\n`).join("");
}
