import { useEffect, useState } from "preact/hooks";
import { usePaging } from "../paging";

/** A long list that is shown one page at a time, and printed whole. */
export const usePrintedPaging: typeof usePaging = (all, perPage, label) => {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeprint", () => setPrinting(true), { signal: listening.signal });
    addEventListener("afterprint", () => setPrinting(false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return usePaging(all, isPrinting ? Infinity : perPage, label);
};
