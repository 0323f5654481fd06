import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../../engine/layout/geometry";
import type { SceneEdge } from "../../picture/scene";
import type { Player } from "../../state/stepping/player";
import type { Size } from "../../ui/size";
import { applicationName } from "../../words/names";
import "./edge-menu.css";

/** What the menu takes, with a margin. It opens below the pointer if it fits there, and otherwise above. */
const MENU_REM = { width: 17, height: 5, above: 4.5, below: 1 };

interface Props {
  player: Player;
  edge: SceneEdge;
  at: Point;
  size: Size;
  onClose: () => void;
}

/** Asks in which direction to apply ∇ along an edge. */
export function EdgeMenu({ player, edge: { first, second }, at, size, onClose }: Props): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => menu.current?.querySelector("button")?.focus({ preventScroll: true }), [first, second]);
  const half = (MENU_REM.width * size.rem) / 2;
  const left = Math.max(Math.min(at.x, size.width - half), Math.min(half, size.width / 2));
  const fitsBelow = at.y <= size.height - MENU_REM.height * size.rem;
  const top = at.y + (fitsBelow ? MENU_REM.below : -MENU_REM.above) * size.rem;
  return (
    <div
      ref={menu}
      class="edge-menu"
      role="group"
      aria-label="Apply ∇ along this edge"
      style={`left: ${left}px; top: ${top}px`}
      onClick={onClose}
      onKeyDown={({ key }) => {
        if (key === "Escape") onClose();
      }}
    >
      <button onClick={() => player.apply(first, second)}>{applicationName(first, second)}</button>
      <button onClick={() => player.apply(second, first)}>{applicationName(second, first)}</button>
      <button onClick={() => player.applyBothWays(first, second)}>Both ways</button>
    </div>
  );
}
