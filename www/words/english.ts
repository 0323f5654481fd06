const LIST = new Intl.ListFormat("en-GB");
const NUMBER = new Intl.NumberFormat("en");

export function listed(items: string[]): string {
  return LIST.format(items);
}

export function numeral(number: number): string {
  return NUMBER.format(number);
}

export function counted(number: number, one: string, many = `${one}s`): string {
  return `${numeral(number)} ${number === 1 ? one : many}`;
}
