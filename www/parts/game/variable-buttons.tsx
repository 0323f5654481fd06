import type { JSX } from "preact";
import type { Token } from "./tokens";

interface Props {
  tokens: Iterable<Token>;
  onPress: (variable: number) => void;
}

/** A button for each variable. One that the rule forbids can still be pressed, and the game then says why not. */
export function VariableButtons({ tokens, onPress }: Props): JSX.Element {
  return (
    <div class="game-variables" role="group" aria-label="Variables">
      {Array.from(tokens, ({ variable, name, answer, withdrawn, isHeld, look }) => (
        <button
          key={variable}
          class={look}
          data-variable={variable}
          aria-pressed={isHeld}
          onClick={() => onPress(variable)}
        >
          <span class="name">{name}</span>{" "}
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
