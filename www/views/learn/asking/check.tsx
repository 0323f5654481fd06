import type { JSX } from "preact";
import { handIn } from "./answer";

export function Check({ answer }: { answer: string[] }): JSX.Element {
  return (
    <button class="primary check" onClick={() => handIn(answer)}>
      Check
    </button>
  );
}
