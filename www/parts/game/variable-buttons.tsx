import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Token } from "./tokens";

interface Props {
  tokens: Iterable<Token>;
  hinted: number | undefined;
  onPress: (variable: number) => void;
}

/** A button for each variable. One that the rule forbids can still be pressed, and the game then says why not. */
export function VariableButtons({ tokens, hinted, onPress }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.querySelector(".hinted")?.scrollIntoView({ block: "nearest" });
  }, [hinted]);
  return (
    <div ref={box} class="game-variables" role="group" aria-label="Variables">
      {Array.from(tokens, ({ variable, name, answer, withdrawn, isHeld, look }) => (
        <button
          key={variable}
          class={look}
          data-variable={variable}
          aria-pressed={isHeld}
          onClick={() => onPress(variable)}
        >
          <span class="name" translate={false}>
            {name}
          </span>{" "}
          <span class="answer">
            {answer && !isHeld && <small>was </small>}
            {withdrawn && <s aria-hidden="true">{withdrawn}</s>}
            {answer ?? <span aria-hidden="true">?</span>}
          </span>
        </button>
      ))}
    </div>
  );
}
