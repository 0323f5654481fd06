// A field declares once what a piece of the screen starts as, and how a link spells it.

/** The text that a link or a saved run has under a name. */
export type LookUp = (name: string) => string | undefined;

export type Spelled = [name: string, text: string][];

export interface Field<Value> {
  initial: Value;
  /** Throws an error that says what is wrong with the link. */
  read(lookUp: LookUp, name: string): Value;
  /** An initial value is left out. */
  spell(value: Value, name: string): Spelled;
}

export type ValueOf<Of> = Of extends Field<infer Value> ? Value : never;

export const LARGEST_SEED = 2 ** 32 - 1;

/** A field with one text. `parse` gives nothing for a bad one, and `expected` then ends the message "Its step …". */
export function field<Value>(
  initial: Value,
  parse: (text: string) => Value | undefined,
  expected = "cannot be read",
  write: (value: NonNullable<Value>) => string = String,
): Field<Value> {
  const textOf = (value: Value): string | undefined =>
    value === undefined || value === null ? undefined : write(value);
  return {
    initial,
    read(lookUp, name) {
      const text = lookUp(name);
      const value = text === undefined ? initial : parse(text);
      if (text !== undefined && value === undefined) throw new Error(`Its ${name} ${expected}.`);
      return value as Value;
    },
    spell(value, name) {
      const text = textOf(value);
      return text === undefined || text === textOf(initial) ? [] : [[name, text]];
    },
  };
}

export function text(): Field<string | undefined> {
  return field<string | undefined>(undefined, (given) => given);
}

export function parseWhole(given: string): number | undefined {
  return /^\d{1,15}$/.test(given) ? Number(given) : undefined;
}

export function whole(initial: number): Field<number> {
  return field(initial, parseWhole, "should be a whole number");
}

export type Range = [least: number, most: number];

/** A whole number that the user sets, whose input takes its range from here. */
export function ranged(initial: number, ...range: Range): Field<number> & { range: Range } {
  const parse = (given: string): number | undefined => {
    const number = parseWhole(given) ?? NaN;
    return number >= range[0] && number <= range[1] ? number : undefined;
  };
  return { ...field(initial, parse, `should be a whole number from ${range.join(" to ")}`), range };
}

export function oneOf<const Name extends string, Initial extends Name | undefined>(
  names: readonly Name[],
  initial: Initial,
): Field<Name | Extract<Initial, undefined>> {
  const parse = (given: string): Name | undefined => names.find((name) => name === given);
  return field(initial as Name, parse, `should be one of ${names.join(", ")}`);
}

/** A switch, which a link spells as `word` when it is not as it started. */
export function flag(initial = false, word = initial ? "0" : "1"): Field<boolean> {
  const parse = (given: string): boolean | undefined => (given === word ? !initial : undefined);
  return field(initial, parse, `should be ${word}, or left out`, (value) => (value === initial ? "" : word));
}

/** Items joined by `separator`. Their own spelling must not use it. */
export function list<Item>(
  parse: (given: string) => Item | undefined,
  write: (item: Item) => string,
  separator = ".",
): Field<Item[]> {
  const parseAll = (given: string): Item[] | undefined => {
    const items = given.split(separator).filter(Boolean).map(parse);
    return items.includes(undefined) ? undefined : (items as Item[]);
  };
  return field<Item[]>([], parseAll, undefined, (items) => items.map(write).join(separator));
}

export type Group<Fields> = Field<{ [Name in keyof Fields]: ValueOf<Fields[Name]> }> & { fields: Fields };

/** Fields that belong together. A link spells each under its own name. */
export function group<Fields extends Record<string, Field<unknown>>>(fields: Fields): Group<Fields> {
  type Values = ValueOf<Group<Fields>>;
  const named = Object.entries(fields);
  const values = (of: (one: Field<unknown>, name: string) => unknown): Values =>
    Object.fromEntries(named.map(([name, one]) => [name, of(one, name)])) as Values;
  return {
    fields,
    initial: values(({ initial }) => initial),
    read: (lookUp) => values((one, name) => one.read(lookUp, name)),
    spell: (value) => named.flatMap(([name, one]) => one.spell(value[name], name)),
  };
}

/** Keeps a group's names apart from those of another: `step` in `figure` is spelled `figure.step`. */
export function prefixed<Value>(inner: Field<Value>): Field<Value> {
  return {
    initial: inner.initial,
    read: (lookUp, prefix) => inner.read((name) => lookUp(`${prefix}.${name}`), prefix),
    spell: (value, prefix) => inner.spell(value, prefix).map(([name, given]) => [`${prefix}.${name}`, given]),
  };
}

/** A group that may be absent. A link has `name=1` when it is there. */
export function optional<Value>(inner: Field<Value>): Field<Value | undefined> {
  const present = flag();
  return {
    initial: undefined,
    read: (lookUp, name) => (present.read(lookUp, name) ? inner.read(lookUp, name) : undefined),
    spell: (value, name) => (value === undefined ? [] : [...present.spell(true, name), ...inner.spell(value, name)]),
  };
}

/** Whether a link could not tell the two apart. */
export function alike<Value>(of: Field<Value>, first: Value, second: Value): boolean {
  return JSON.stringify(of.spell(first, "")) === JSON.stringify(of.spell(second, ""));
}
