import type { JSX } from "preact";
import { Ladder } from "../../parts/game/ladder";

export function LadderPage(): JSX.Element {
  return (
    <>
      <div class="game-opening">
        <h1>Every width is fooled.</h1>
        <p>Width k compares every k variables at once. None of these formulas has a model. Press a step to play it.</p>
      </div>
      <Ladder />
      <p class="ladder-moral">
        <b>The stairs never end.</b> From Parity on, a liar can satisfy all vertices but one, the <i>lie</i>. A variable
        that you hold is an edge that the lie cannot cross. Some graphs are too well connected for k edges to corner it:
        halving an m × m grid takes m. So no fixed width decides SAT, and a width that grows takes about n<sup>k</sup>{" "}
        tables. <span class="note">That says nothing about other algorithms, or about P and NP.</span>
      </p>
    </>
  );
}
