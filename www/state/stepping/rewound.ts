import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Plays the animations inside an element again for each animated step, which costs far less than new elements would. */
export function useRewound<Holder extends Element>(step: object, beat: number): RefObject<Holder | null> {
  const holder = useRef<Holder>(null);
  useLayoutEffect(() => {
    if (beat === 0) return;
    // Asking for animations makes the browser lay out, so it waits until every part has drawn the step.
    queueMicrotask(() => {
      for (const animation of holder.current?.getAnimations({ subtree: true }) ?? []) animation.currentTime = 0;
    });
  }, [step]);
  return holder;
}
