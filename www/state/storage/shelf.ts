// How all of a user's work is stored. A change replaces only what the user saw: anything else is merged, or kept too.
import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { isSame, mergeFields } from "./merge";
import { load, onChangeElsewhere, store } from "./storage";

/** An item as it was found in storage, still to be checked. */
export type Unchecked<Item> = Partial<Record<keyof Item, unknown>>;

export interface Contents<Item> {
  key: string;
  /** The field that holds the list. */
  field: string;
  read: (found: Unchecked<Item>, index: number) => Item | undefined;
  /** Joins two changes to one item. If it gives nothing, both are kept. */
  merge?: (seen: Item | undefined, mine: Item, theirs: Item) => Item | undefined;
}

export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

export class Shelf<Item extends { id: string }> {
  readonly #contents: Contents<Item>;
  readonly #stored = signal<Item[]>([]);
  readonly #items = signal<Item[]>([]);
  /** Latest first. It follows other tabs, and holds what the browser would not store too. */
  readonly items: ReadonlySignal<Item[]> = this.#items;

  constructor(contents: Contents<Item>) {
    this.#contents = contents;
    this.#catchUp();
    onChangeElsewhere(contents.key, () => this.#catchUp());
  }

  find(id: unknown): Item | undefined {
    return withId(this.#items.value, id);
  }

  /** Whether a reload would find it as it is. */
  isStored(id: string): boolean {
    return isSame(this.find(id), withId(this.#stored.value, id));
  }

  /** `seen` is the item as the user saw it before the change. A new item has none. */
  keep(item: Item, seen?: Item): void {
    this.#change(item.id, seen, item);
  }

  /** An item that has changed since it was seen stays. */
  forget(seen: Item): void {
    this.#change(seen.id, seen, undefined);
  }

  #change(id: string, seen: Item | undefined, mine: Item | undefined): void {
    batch(() => {
      this.#catchUp();
      const kept = this.#reconciled(seen, mine, withId(this.#items.peek(), id));
      const within = (items: Item[]): Item[] => [...kept, ...items.filter((other) => other.id !== id)];
      this.#items.value = within(this.#items.peek());
      // One item that is too large must not keep the others out.
      if (!this.#store(this.#items.peek())) this.#store(within(this.#stored.peek()));
    });
  }

  #store(items: Item[]): boolean {
    const isStored = store(this.#contents.key, { [this.#contents.field]: items });
    if (isStored) this.#stored.value = items;
    return isStored;
  }

  #reconciled(seen: Item | undefined, mine: Item | undefined, theirs: Item | undefined): Item[] {
    if (isSame(theirs, seen)) return mine ? [mine] : [];
    if (!mine || !theirs) return [mine ?? theirs].filter((item) => item !== undefined);
    const merged = (this.#contents.merge ?? mergeFields)(seen, mine, theirs);
    return merged ? [merged] : [mine, { ...theirs, id: newId() }];
  }

  /** Reads what other tabs have stored, and makes this tab's unstored changes again on top of it. */
  #catchUp(): void {
    const { key, field, read } = this.#contents;
    const list = load(key)[field];
    const found = (Array.isArray(list) ? list : []) as (Unchecked<Item> | null)[];
    const stored = found.flatMap((one, index) => read(one ?? {}, index) ?? []);
    const before = this.#stored.peek();
    if (isSame(stored, before)) return;
    const own = this.#items.peek();
    const changed = [...new Set([...own, ...before].map(({ id }) => id))].filter(
      (id) => !isSame(withId(own, id), withId(before, id)),
    );
    batch(() => {
      this.#stored.value = stored;
      this.#items.value = [
        ...changed.flatMap((id) => this.#reconciled(withId(before, id), withId(own, id), withId(stored, id))),
        ...stored.filter(({ id }) => !changed.includes(id)),
      ];
    });
  }
}

function withId<Item extends { id: string }>(items: Item[], id: unknown): Item | undefined {
  return items.find((item) => item.id === id);
}
