import type { JSX } from "preact";
import type { Steppable } from "../../state/stepping/steppable";
import { Sentence } from "../transport/sentence";
import { Transport } from "../transport/transport";

export type TransportSize = NonNullable<Parameters<typeof Transport>[0]["size"]>;

/** The sentence and the transport, which stay in view together on a phone. */
export function ProofControls({ of, size }: { of: Steppable; size: TransportSize }): JSX.Element {
  return (
    <div class="proof-controls">
      <Sentence of={of} />
      <Transport of={of} size={size} />
    </div>
  );
}
