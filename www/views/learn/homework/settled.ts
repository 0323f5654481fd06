import { useEffect, useState } from "preact/hooks";

const TYPING_PAUSE_MS = 300;

/** The value, once it has stopped changing. */
export function useSettled<Value>(value: Value): Value {
  const [settled, settle] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => settle(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
