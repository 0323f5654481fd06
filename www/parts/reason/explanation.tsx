import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Root } from "../../engine/workers/proofs";
import { REASON } from "../../state/screen/hole";
import type { WalkState } from "../../state/screen/walk";
import type { Slot } from "../../state/slot";
import { Reason, type ReasonProps } from "./reason";
import { useReasons } from "./reasons";

/** Finds the reasons, and shows them as a figure. */
export function Explanation(props: ReasonProps): JSX.Element {
  return <Reason size="figure" {...props} task={useReasons(props.formula, props.root)} />;
}

export function RowExplanation(props: { formula: Formula; root: Root; walk: Slot<WalkState> }): JSX.Element {
  return <Explanation formula={props.formula} root={props.root} state={useSignal(REASON.initial)} />;
}
