import type { ComponentChildren, JSX } from "preact";
import { type Size, useSize } from "../../ui/size";
import "./dpll.css";

interface Props {
  name: string;
  label: string;
  /** The step and the length of its beats, so that each step starts its animation afresh. */
  frame: { position: number; beat: number };
  children: (size: Size) => ComponentChildren;
}

/** A picture that fills its container. It is drawn for that size and not scaled, so its text stays legible. */
export function Fitted({ name, label, frame: { position, beat }, children }: Props): JSX.Element {
  const [element, size] = useSize();
  return (
    <div ref={element} class={`fitted ${name}`}>
      <svg role="img" aria-label={label} width={size.width} height={size.height}>
        <g key={position} class={beat > 0 ? "animated" : undefined} style={`--beat: ${beat}ms`}>
          {size.width > 0 && children(size)}
        </g>
      </svg>
    </div>
  );
}
