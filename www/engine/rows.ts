// Reading the engine's sets of rows, for display.
// A set is a byte: bit 0 is TTT and bit 7 is FFF. A row of a vertex on fewer variables covers 2 or 4 bits.

const BITS = 8;
export const ALL_ROWS = 0xff;
const ROW_NAMES = [[], ["T", "F"], ["TT", "TF", "FT", "FF"], ["TTT", "TTF", "TFT", "TFF", "FTT", "FTF", "FFT", "FFF"]];
const ONES_IN_BYTE = Uint8Array.from({ length: 2 ** BITS }, (_, byte) => byte.toString(2).replaceAll("0", "").length);

function bitsPerRow(width: number): number {
  return BITS / 2 ** width;
}

export function rowNames(width: number): string[] {
  return ROW_NAMES[width] ?? [];
}

/** The count as if of 8 rows: 3 of 4 is level 6. */
export function level(rows: number): number {
  return ONES_IN_BYTE[rows] ?? 0;
}

export function count(rows: number, width: number): number {
  return level(rows) / bitsPerRow(width);
}

/** The byte that stands for these rows. */
export function bitsOf(...rows: string[]): number {
  return rows.reduce((bits, row) => {
    const span = bitsPerRow(row.length);
    const firstRow = (1 << span) - 1;
    return bits | (firstRow << (span * rowNames(row.length).indexOf(row)));
  }, 0);
}

export function has(rows: number, row: string): boolean {
  return (rows & bitsOf(row)) !== 0;
}

/** The letters of a row that stand under the shared variables. */
export function lettersUnder(row: string, variables: number[], shared: number[]): string {
  return shared.map((variable) => row[variables.indexOf(variable)]).join("");
}
