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
    const successor = around.find((one): one is HTMLElement => one instanceof HTMLElement && one.isConnected);
    if (!successor) return;
    if (successor.tabIndex < 0 && !successor.hasAttribute("tabindex")) {
      successor.tabIndex = -1;
      successor.addEventListener("blur", () => successor.removeAttribute("tabindex"), { once: true });
    }
    successor.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
