// Links within Nabla. They keep the mode, so that a presenter stays presenting and a frame stays a frame.
import type { ComponentChildren, JSX } from "preact";
import { goTo } from "../../state/address/address";
import { destinationOf } from "../../state/address/following";
import { parseLink, spellLink } from "../../state/address/link";
import { visit } from "../../state/address/opening";
import { type Change, changed, type Screen, screen } from "../../state/screen/screen";

interface Props {
  /** A change to what is on screen, or a whole link such as `#example=parity&step=end`. */
  to: Change | `#${string}`;
  current?: boolean;
  class?: string;
  children: ComponentChildren;
}

function destination(to: Props["to"]): Screen {
  const { mode, ask } = screen.peek();
  return typeof to === "string" ? { ...destinationOf(parseLink(to)), mode, ask } : changed(screen.peek(), to);
}

export function follow(to: Props["to"]): void {
  if (typeof to === "string") void visit("The link", destination(to));
  else goTo(to);
}

export function ScreenLink({ to, current, class: className, children }: Props): JSX.Element {
  const href = (): string => spellLink(destination(to));
  // The address is brought up to date when it may be used, rather than at every step.
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = href();
  };
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow(to);
  };
  return (
    <a
      href={href()}
      class={className}
      aria-current={current ? "page" : undefined}
      onPointerDown={refresh}
      onFocus={refresh}
      onClick={onClick}
    >
      {children}
    </a>
  );
}
