import type { JSX } from "preact";
import { Reason, type ReasonProps } from "./reason";
import { useReasons } from "./reasons";

/** Finds the reasons, and shows them as a figure. */
export function Explanation(props: ReasonProps): JSX.Element {
  return <Reason size="figure" {...props} task={useReasons(props.formula, props.root)} />;
}
