/**
 * When the focused element is taken off the page, browsers drop the focus to the body, and a keyboard user starts
 * again from the top. This hands it to the nearest element that is still there.
 */
export function keepFocusWithin(root: HTMLElement): void {
  let path: EventTarget[] = [];
  root.addEventListener("focusin", (event) => (path = event.composedPath()));
  new MutationObserver(() => {
    const [focused, ...around] = path;
    if (!(focused instanceof Element) || focused.isConnected || document.activeElement !== document.body) return;
    const heir = around.find((one): one is HTMLElement => one instanceof HTMLElement && one.isConnected);
    if (!heir) return;
    if (heir.tabIndex < 0 && !heir.hasAttribute("tabindex")) {
      heir.tabIndex = -1;
      heir.addEventListener("blur", () => heir.removeAttribute("tabindex"), { once: true });
    }
    heir.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
