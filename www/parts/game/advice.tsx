import type { ComponentChildren, JSX } from "preact";
import type { GameTurn } from "../../engine/workers/widths";
import { Control } from "../transport/control";
import { canBeCaughtText, type GameSetup, hintText } from "./sentences";

interface Props {
  setup: GameSetup;
  turn: GameTurn;
  /** Whether the reader may ask if the liar can be caught. A lesson says so itself. */
  mayAsk: boolean;
  hasAsked: boolean;
  hinted: number | undefined;
  onAsk: () => void;
  onHint: () => void;
  onShow: () => void;
  /** Where to go from here, once the reader has won, or knows that it cannot be done. */
  children?: ComponentChildren;
}

export function Advice(props: Props): JSX.Element {
  const { setup, turn, mayAsk, hasAsked, hinted, onAsk, onHint, onShow, children } = props;
  const isPlaying = !turn.caught;
  const isOutcomeKnown = mayAsk && (hasAsked || !isPlaying);
  // Hint stays until the reader has asked. Otherwise its absence would show that the liar cannot be caught.
  const offersHint = setup.canBeWon || (mayAsk && !hasAsked);
  const canStillWin = isPlaying && setup.canBeWon;
  return (
    <div class="game-advice stack">
      <div class="row">
        {mayAsk && <Control name="Can the liar be caught?" enabled={!isOutcomeKnown} onPress={onAsk} />}
        {offersHint && <Control name="Hint" enabled={isPlaying} onPress={onHint} />}
        {(setup.canBeWon || mayAsk) && <Control name="Show me" enabled={isPlaying} onPress={onShow} />}
      </div>
      <p role="status">
        {isOutcomeKnown && canBeCaughtText(setup, turn)}{" "}
        {hinted !== undefined && <b>{hintText(setup.formula, turn, hinted)}</b>}
      </p>
      {isOutcomeKnown && !canStillWin && children}
    </div>
  );
}
