// A browser's translator puts <font> elements in the place of text nodes. This keeps the page live under it.
import { options } from "preact";
import { cover, isCovered, isStandIn, uncover } from "./stand-ins";

/** The elements that hold only names, formulas or pictures of them. SVG has the attribute, but not the property. */
const UNTRANSLATED = new Map<unknown, false | "no">([
  ["bdi", false],
  ["code", false],
  ["svg", "no"],
]);

function isFont(node: Node): boolean {
  return node.nodeName === "FONT";
}

/** Puts the text nodes that the translator took from this parent back where they were. */
function takeBack(parent: Node, records: MutationRecord[]): void {
  const now = [...parent.childNodes];
  let before: Node[] = now;
  for (const { addedNodes, removedNodes, previousSibling } of records.toReversed()) {
    before = before.filter((node) => ![...addedNodes].includes(node));
    before.splice(before.indexOf(previousSibling as Node) + 1, 0, ...removedNodes);
  }
  const taken = before.filter((node) => node instanceof Text).filter((text) => text.parentNode !== parent);
  for (const text of taken) {
    const next = before.slice(before.indexOf(text)).find((node) => node.parentNode === parent);
    parent.insertBefore(text, next ?? null);
  }
  cover(
    parent,
    taken,
    now.filter((node) => !before.includes(node)),
  );
}

/** When it is switched off, the translator may bring text nodes of its own. */
function dropReplacements(parent: Node, { addedNodes, removedNodes }: MutationRecord): void {
  if (![...removedNodes].some((node) => isStandIn(parent, node))) return;
  for (const node of addedNodes) if (node instanceof Text && !isCovered(node)) node.remove();
}

export function keepUpWithTranslators(): void {
  const earlierHook = options.vnode?.bind(options);
  options.vnode = (vnode) => {
    if (UNTRANSLATED.has(vnode.type)) Object.assign(vnode.props, { translate: UNTRANSLATED.get(vnode.type) });
    earlierHook?.(vnode);
  };

  let isTranslated = false;
  let keepNames: ((within: Node) => void) | undefined;
  const onChanges = (records: MutationRecord[]): void => {
    const byParent = new Map<Node | null, MutationRecord[]>();
    for (const record of records) {
      const parent = record.type === "childList" ? record.target : record.target.parentNode;
      byParent
        .set(parent, byParent.get(parent) ?? [])
        .get(parent)
        ?.push(record);
    }
    for (const [parent, own] of byParent) {
      if (!parent) continue;
      if (own.some(({ addedNodes }) => [...addedNodes].some(isFont))) {
        takeBack(parent, own);
      } else {
        own.forEach((record) => dropReplacements(parent, record));
        uncover(
          parent,
          own.map(({ target }) => target),
        );
        keepNames?.(parent);
      }
    }
    // These changes are its own.
    observer.takeRecords();
  };
  const observer = new MutationObserver((records) => {
    if (!isTranslated) {
      isTranslated = records.some(({ addedNodes }) => [...addedNodes].some(isFont));
      if (!isTranslated) return;
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      import("./names").then(
        (names) => {
          keepNames = names.keepNames;
          keepNames(document.body);
          observer.takeRecords();
        },
        // The page still keeps up, with the names in its sentences translated.
        () => undefined,
      );
    }
    onChanges(records);
  });
  observer.observe(document.body, { subtree: true, childList: true });
}
