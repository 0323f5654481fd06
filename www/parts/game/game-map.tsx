import type { JSX } from "preact";
import type { EncodedPuzzle, MapPuzzle } from "../../engine/puzzles/puzzle";
import type { GameTurn } from "../../engine/workers/widths";
import type { Truth } from "../../state/stepping/values";
import { CHARTS } from "../board/atlas";
import "../board/board.css";
import { MapBoard } from "../board/map-board";
import { placesOf } from "../board/places";

interface Props {
  title: string;
  encoded: EncodedPuzzle;
  map: MapPuzzle;
  turn: GameTurn;
  hinted: number | undefined;
  onPress: (variable: number) => void;
}

/** The variable of the colour that was pressed, or of the region if it has only one variable. */
function pressedVariable(target: Element, { candidates }: EncodedPuzzle): number | undefined {
  const candidate = target.closest("[data-candidate]")?.getAttribute("data-candidate");
  if (candidate) return Number(candidate);
  const place = target.closest("[data-place]")?.getAttribute("data-place");
  const variables = new Set(place ? candidates[Number(place)]?.map(Math.abs) : []);
  return variables.size === 1 ? [...variables][0] : undefined;
}

/** The game on a map. A region has its colour while that is held. */
export function GameMap({ title, encoded, map, turn, hinted, onPress }: Props): JSX.Element {
  const truthOf = (literal: number): Truth => {
    if (turn.held.includes(literal)) return "true";
    return turn.held.includes(-literal) ? "false" : "open";
  };
  // A changed answer shows as the old colour struck out.
  const fixed = turn.last?.kind === "changed" ? [turn.last.value] : [];
  const conflicting = turn.caught?.literals.map(Math.abs) ?? [];
  const values = { position: 0, beat: 0, truthOf, fixed, grounds: [], conflicting };
  const lit = { variables: hinted === undefined ? fixed.map(Math.abs) : [hinted], singly: true };
  const { width, height } = CHARTS[map.map];
  return (
    <div class="board game-map" data-board="map">
      <div class="board-picture">
        <svg
          viewBox={`0 0 ${width} ${height}`}
          role="group"
          aria-label={title}
          onClick={({ target }) => {
            const variable = pressedVariable(target as Element, encoded);
            if (variable !== undefined) onPress(variable);
          }}
        >
          <MapBoard
            puzzle={map}
            places={placesOf(encoded, values, lit)}
            position={0}
            selected={undefined}
            onSelect={undefined}
            onChange={undefined}
          />
        </svg>
      </div>
    </div>
  );
}
