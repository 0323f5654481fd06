import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { classes } from "./classes";
import "./menu.css";

interface Props {
  name: string;
  /** What follows the name on the button. */
  detail?: string;
  class?: string;
  /** Keeps a long list off the page until it is wanted. */
  onlyWhileOpen?: boolean;
  children: ComponentChildren;
}

function sideWithMoreSpace(button: Element): "above" | "below" {
  return button.getBoundingClientRect().top > innerHeight / 2 ? "above" : "below";
}

/** A button that unfolds buttons and fields. A button among them closes it, and a field leaves it open. */
export function Menu({ name, detail, class: className, onlyWhileOpen, children }: Props): JSX.Element {
  const [side, setSide] = useState<"above" | "below">();
  const open = side !== undefined;
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setSide(undefined);
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const close = (): void => {
    setSide(undefined);
    menu.current?.querySelector("button")?.focus();
  };
  const closeOnEscape = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") close();
  };
  const closeOnButton = ({ target }: MouseEvent): void => {
    if ((target as Element).closest("button, a")) close();
  };
  return (
    <div ref={menu} class={classes("menu", className)} onKeyDown={closeOnEscape}>
      <button
        class="quiet"
        aria-expanded={open}
        onClick={({ currentTarget }) => setSide(open ? undefined : sideWithMoreSpace(currentTarget))}
      >
        <span class="clipped">{detail ? `${name}: ${detail}` : name}</span>
      </button>
      <div class={classes("menu-items", side)} hidden={!open} onClick={closeOnButton}>
        {(open || !onlyWhileOpen) && children}
      </div>
    </div>
  );
}
