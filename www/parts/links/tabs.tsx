import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { goTo } from "../../state/address/address";
import { useCue, usePages } from "../../state/clicker";
import type { Change } from "../../state/screen/screen";
import { Boundary } from "../../ui/boundary";
import "../../ui/sheet.css";
import { ScreenLink } from "./screen-link";
import { scrollerOf, scrollToNextBlock } from "./scrolling";

interface Tab {
  /** Pages with one name share a tab, which opens the first. */
  name: string;
  content: () => ComponentChildren;
}

interface Props {
  label: string;
  tabs: Record<string, Tab>;
  page: string | undefined;
  to: (page: string) => Change;
}

/** A view made of pages. The first is the one that opens by default. */
export function Tabs({ label, tabs, page: asked, to }: Props): JSX.Element {
  const pages = Object.keys(tabs);
  const shown = pages.find((page) => page === asked) ?? pages[0] ?? "";
  usePages((by) => {
    const page = pages[pages.indexOf(shown) + by];
    if (page) goTo(to(page));
  });
  const main = useRef<HTMLElement>(null);
  useCue("scroll", (by) => main.current !== null && scrollToNextBlock(main.current, by));
  useLayoutEffect(() => {
    if (main.current) scrollerOf(main.current).scrollTop = 0;
  }, [shown]);
  return (
    <main ref={main} class="sheet">
      <nav class="tabs" aria-label={label}>
        {Object.entries(tabs)
          .filter(([, { name }], index, all) => name !== all[index - 1]?.[1].name)
          .map(([page, { name }]) => (
            <ScreenLink key={page} to={to(page)} current={name === tabs[shown]?.name}>
              {name}
            </ScreenLink>
          ))}
      </nav>
      <Boundary key={shown}>{tabs[shown]?.content()}</Boundary>
    </main>
  );
}
