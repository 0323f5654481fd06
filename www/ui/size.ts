import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
  /** The root font size, which pictures scale their text by. */
  rem: number;
}

/** The width between the margins of A4 and of Letter, in CSS pixels, less a card's padding. */
const PRINTED_WIDTH = 670;
/** Under half a page, which leaves room for what explains the picture. */
const PRINTED_HEIGHT = 460;

/** A picture is drawn for its size on screen. On paper it keeps that size, scaled to fit. See print.css. */
function keepForPrint(element: HTMLElement, width: number, height: number): void {
  element.dataset["measured"] = "";
  element.style.setProperty("--measured-width", `${width}px`);
  element.style.setProperty("--measured-height", `${height}px`);
  element.style.setProperty("--fit-width", String(PRINTED_WIDTH / Math.max(1, width)));
  element.style.setProperty("--fit-height", String(PRINTED_HEIGHT / Math.max(1, height)));
}

export function useSize(): [RefObject<HTMLDivElement | null>, Size] {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0, rem: 16 });
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return;
    const measure = (): void => {
      if (matchMedia("print").matches) return;
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      const { clientWidth: width, clientHeight: height } = measured;
      keepForPrint(measured, width, height);
      setSize((old) =>
        old.width === width && old.height === height && old.rem === rem ? old : { width, height, rem },
      );
    };
    // Drawing for a new size may resize other pictures, which an observer must not do within its own frame.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    observer.observe(measured);
    measure();
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }, []);
  return [element, size];
}
