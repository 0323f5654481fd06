// Reading the engine's encodings of rows, for display.

const ROW_NAMES = [[], ["T", "F"], ["TT", "TF", "FT", "FF"], ["TTT", "TTF", "TFT", "TFF", "FTT", "FTF", "FFT", "FFF"]];
const LEVELS = Uint8Array.from({ length: 256 }, (_, rows) => rows.toString(2).replaceAll("0", "").length);

export function rowNames(width: number): string[] {
  return ROW_NAMES[width] ?? [];
}

/** The count as if of 8 rows: 3 of 4 is level 6. */
export function level(rows: number): number {
  return LEVELS[rows] ?? 0;
}

export function count(rows: number, width: number): number {
  return level(rows) >> (3 - width);
}

/** The byte that stands for these rows. */
export function bitsOf(...rows: string[]): number {
  return rows.reduce((bits, row) => {
    const span = 8 >> row.length;
    return bits | (((1 << span) - 1) << (span * rowNames(row.length).indexOf(row)));
  }, 0);
}

export function has(rows: number, row: string): boolean {
  return (rows & bitsOf(row)) !== 0;
}

/** The letters of a row that stand under the shared variables. */
export function lettersUnder(row: string, variables: number[], shared: number[]): string {
  return shared.map((variable) => row[variables.indexOf(variable)]).join("");
}
