// Preact changes, moves and removes the text nodes that it made, so they must stay in the page.
// One that something else stands in for is kept there empty, until its parent next changes.

interface Covered {
  /** What each emptied node says. */
  texts: Map<Text, string>;
  standIns: ChildNode[];
}

const covered = new WeakMap<Node, Covered>();

export function cover(parent: Node, texts: Text[], standIns: ChildNode[]): void {
  const own = covered.get(parent) ?? { texts: new Map<Text, string>(), standIns: [] };
  covered.set(parent, own);
  own.standIns.push(...standIns);
  for (const text of texts) {
    own.texts.set(text, wordsOf(text));
    text.data = "";
  }
}

/** What the node says, or would if it were not covered. */
export function wordsOf(text: Text): string {
  return text.data || (covered.get(text.parentNode as Node)?.texts.get(text) ?? "");
}

export function isCovered(text: Text): boolean {
  return covered.get(text.parentNode as Node)?.texts.has(text) === true;
}

export function isStandIn(parent: Node, node: Node): boolean {
  return covered.get(parent)?.standIns.includes(node as ChildNode) === true;
}

/** Shows the parent's own text again. Those of its nodes that are `rewritten` have newer words. */
export function uncover(parent: Node, rewritten: Node[] = []): void {
  const own = covered.get(parent);
  covered.delete(parent);
  own?.standIns.forEach((standIn) => standIn.remove());
  own?.texts.forEach((words, text) => rewritten.includes(text) || (text.data = words));
}
