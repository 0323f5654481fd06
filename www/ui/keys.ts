import { useLayoutEffect } from "preact/hooks";

const CLICKER_KEYS = ["PageUp", "PageDown"];

/** Whether the focused element has a use of its own for the key. */
function isTaken(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.closest("dialog, textarea")) return true;
  // A clicker has to work whichever control was used last.
  if (CLICKER_KEYS.includes(event.key)) return false;
  if (target.matches("select, input:not([type=checkbox])")) return true;
  return event.key === " " && target.matches("button, summary, input");
}

/** Page-wide shortcuts, by `KeyboardEvent.key`. */
export function useKeys(actions: Partial<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const action = actions[event.key];
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}
