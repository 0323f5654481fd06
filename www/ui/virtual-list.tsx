import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useSize } from "./size";

/** Browsers cap the height of an element, so a longer list scrolls faster than the pointer. */
const TALLEST = 8_000_000;

/** Items that are drawn beyond each end of the view, so that scrolling shows no gap. */
const OVERSCAN = 1;

interface Props {
  label: string;
  length: number;
  /** In rem. */
  itemHeight: number;
  item: (index: number) => ComponentChildren;
}

/** A list of any length, of which only the part in view is in the DOM. */
export function VirtualList({ label, length, itemHeight, item }: Props): JSX.Element {
  const [element, { height, rem }] = useSize();
  const [scrolled, setScrolled] = useState(0);
  const pitch = itemHeight * rem;
  const total = Math.min(length * pitch, TALLEST);
  const offset = total > height ? (scrolled * (length * pitch - height)) / (total - height) : 0;
  const first = Math.max(0, Math.floor(offset / pitch) - OVERSCAN);
  const mostInView = Math.ceil(height / pitch) + 1;
  const shown = Math.max(0, Math.min(length - first, mostInView + 2 * OVERSCAN));
  const place = (index: number): string => `top: ${index * pitch - offset + scrolled}px; height: ${pitch}px`;
  return (
    <div
      ref={element}
      class="virtual"
      role="group"
      aria-label={label}
      tabIndex={0}
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
    >
      <div style={`position: relative; overflow: hidden; height: ${total}px`}>
        {Array.from({ length: shown }, (_, index) => (
          <div key={first + index} style={place(first + index)}>
            {item(first + index)}
          </div>
        ))}
      </div>
    </div>
  );
}
