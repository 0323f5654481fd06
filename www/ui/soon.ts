import { useEffect, useState } from "preact/hooks";

/** The first picture has the network and the processor to itself for this long. */
export const AFTER_FIRST_PICTURE_MS = 100;

/** False at first, and true a moment later. */
export function useSoon(): boolean {
  const [isTime, setIsTime] = useState(false);
  useEffect(() => {
    const waiting = setTimeout(() => setIsTime(true), AFTER_FIRST_PICTURE_MS);
    return () => clearTimeout(waiting);
  }, []);
  return isTime;
}
