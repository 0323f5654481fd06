import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { messageOf } from "../engine/task";

/** Each change gives every part that has failed another try. */
export const retries = signal(0);

export function Failure({ message, onRetry }: { message: string; onRetry: () => void }): JSX.Element {
  return (
    <p class="note failure" role="alert">
      {message}{" "}
      <button class="link" onClick={onRetry}>
        Try again
      </button>
    </p>
  );
}

function report(error: unknown): void {
  // The page listens for a trap, to restart the engine.
  if (error instanceof WebAssembly.RuntimeError) reportError(error);
  else console.error(error);
}

/** If its children throw, it shows a message in their place, and the rest of the page goes on. */
export function Boundary({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, retry] = useErrorBoundary(report) as [unknown, () => void];
  useEffect(() => {
    const failedAt = retries.peek();
    return error ? retries.subscribe((now) => now !== failedAt && retry()) : undefined;
  }, [error]);
  return error ? <Failure message={`This part cannot be shown. ${messageOf(error)}`} onRetry={retry} /> : children;
}
