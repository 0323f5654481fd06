import type { ComponentChildren, JSX } from "preact";
import { goTo } from "../../state/address/address";
import { usePages } from "../../state/stage";
import "../../ui/sheet.css";
import type { View } from "../../state/address/link";
import { PlaceLink } from "./place-link";
import { place } from "../../state/address/state";

export interface Tab {
  name: string;
  content: () => ComponentChildren;
}

/** A view made of pages. The first is the one that opens by default. */
export function Tabs({ view, label, tabs }: { view: View; label: string; tabs: Record<string, Tab> }): JSX.Element {
  const pages = Object.keys(tabs);
  const shown = pages.find((page) => page === place.value.page) ?? pages[0] ?? "";
  usePages((by) => {
    const page = pages[pages.indexOf(shown) + by];
    if (page) goTo({ view, page });
  });
  return (
    <main class="sheet" key={shown}>
      <nav class="tabs" aria-label={label}>
        {Object.entries(tabs).map(([page, { name }]) => (
          <PlaceLink key={page} to={{ view, page }} current={page === shown}>
            {name}
          </PlaceLink>
        ))}
      </nav>
      {tabs[shown]?.content()}
    </main>
  );
}
