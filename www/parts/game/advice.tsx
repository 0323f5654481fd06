import type { ComponentChildren, JSX } from "preact";
import type { GameTurn } from "../../engine/workers/widths";
import { Control } from "../transport/control";
import { hintText, prospectText, type Setting } from "./sentences";

interface Props {
  setting: Setting;
  turn: GameTurn;
  /** Whether the page may be asked if the liar can be caught, and has been. */
  prospect: "unoffered" | "offered" | "told";
  hinted: number | undefined;
  onAsk: () => void;
  onHint: () => void;
  onShow: () => void;
  /** Where to go from here, once the reader has won, or knows that it cannot be done. */
  children?: ComponentChildren;
}

/** While the question is open every kind of help is on offer, since a missing button would answer it. */
export function Advice({ setting, turn, prospect, hinted, onAsk, onHint, onShow, children }: Props): JSX.Element {
  const isPlaying = !turn.caught;
  const isSettled = prospect === "told" || (prospect === "offered" && !isPlaying);
  return (
    <div class="game-advice stack">
      <div class="row">
        {prospect !== "unoffered" && <Control name="Can the liar be caught?" enabled={!isSettled} onPress={onAsk} />}
        {(setting.canBeWon || prospect === "offered") && <Control name="Hint" enabled={isPlaying} onPress={onHint} />}
        {(setting.canBeWon || prospect !== "unoffered") && (
          <Control name="Show me" enabled={isPlaying} onPress={onShow} />
        )}
      </div>
      <p role="status">
        {isSettled && prospectText(setting, turn)}{" "}
        {hinted !== undefined && <b>{hintText(setting.formula, turn, hinted)}</b>}
      </p>
      {isSettled && !(isPlaying && setting.canBeWon) && children}
    </div>
  );
}
