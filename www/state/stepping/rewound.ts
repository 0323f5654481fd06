import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame } from "./frame";

/** Plays the animations inside an element again for each animated step, which costs far less than new elements would. */
export function useRewound<Holder extends Element>(frame: Frame): RefObject<Holder | null> {
  const holder = useRef<Holder>(null);
  useLayoutEffect(() => {
    if (frame.beat === 0) return;
    // Asking for animations makes the browser lay out, so it waits until every part has drawn the step.
    queueMicrotask(() => {
      for (const animation of holder.current?.getAnimations({ subtree: true }) ?? []) animation.currentTime = 0;
    });
  }, [frame]);
  return holder;
}
