import type { JSX } from "preact";
import { Ladder } from "../../parts/game/ladder";

export function LadderPage(): JSX.Element {
  return (
    <>
      <div class="game-opening">
        <h1>Every width is fooled.</h1>
        <p>
          Width k compares every k variables at once, as if you held them. None of these formulas has a model. Press a
          step to play it.
        </p>
      </div>
      <Ladder />
      <p class="ladder-moral">
        <b>The stairs never end.</b> In a parity formula a variable that you hold is an edge that the lie cannot cross,
        and for every k there is a graph too well connected for k edges to corner it. So no fixed width decides SAT, and
        a width that grows takes about n<sup>k</sup> tables.{" "}
        <span class="note">That says nothing about other algorithms, or about P and NP.</span>
      </p>
    </>
  );
}
