import type { ComponentChildren, JSX } from "preact";
import { goTo } from "../../state/address/address";
import { FRESH_RUN, type Place, spellLink } from "../../state/address/link";

interface Props {
  to: Place;
  current?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** A link within Nabla that keeps the current run. */
export function PlaceLink({ to, current, class: className, children }: Props): JSX.Element {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(to);
  };
  const href = spellLink({ place: to, formula: undefined, run: FRESH_RUN, phantomsRevealed: true });
  return (
    <a href={href} class={className} aria-current={current ? "page" : undefined} onClick={onClick}>
      {children}
    </a>
  );
}
