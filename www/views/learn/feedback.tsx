import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";

/** A response to what the reader did. Without `right` it neither praises nor corrects. */
export interface Mark {
  right?: boolean;
  says: ComponentChildren;
}

export interface TaskProps {
  onDone: () => void;
}

interface Props extends TaskProps {
  mark: Mark | false | undefined;
  praise?: string;
}

/** Shows the mark, and reports the task done once it is right. */
export function Feedback({ mark, onDone, praise = "Right" }: Props): JSX.Element {
  const right = mark ? mark.right : undefined;
  useEffect(() => {
    if (right) onDone();
  }, [right]);
  const verdict = right === undefined ? undefined : right ? "right" : "wrong";
  return (
    <div class="feedback" role="status" data-mark={verdict}>
      {verdict && <b>{right ? `✓ ${praise}. ` : "✗ Not quite. "}</b>}
      {mark && mark.says}
    </div>
  );
}
