import { usePrinting } from "../../../../ui/use-printing";
import { usePaging } from "../paging";

/** A long list that is shown one page at a time, and printed whole. */
export const usePrintedPaging: typeof usePaging = (all, perPage, label) =>
  usePaging(all, usePrinting() ? Infinity : perPage, label);
