/** Puts names in place of the numbers in braces, by which the workers' texts refer to variables. */
export function withNames(text: string, name: (number: number) => string): string {
  return text.replace(/\{(\d+)\}/g, (_, number: string) => name(Number(number)));
}
