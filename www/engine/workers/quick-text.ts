/** The small reader takes texts up to this length. A longer one is worth the wait for the full module, which is faster. */
export const LONGEST_QUICK_TEXT = 250_000;
