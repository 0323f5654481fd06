import type { JSX } from "preact";
import { Ladder } from "../../parts/game/ladder";
import { useHeldAnswer } from "../../state/clicker";
import { asking } from "../../state/screen/screen";
import { HeldBack } from "./held-back";

export function LadderPage(): JSX.Element {
  useHeldAnswer();
  if (asking.value)
    return (
      <HeldBack question="Is any width enough?">
        Width k compares every set of k variables. Does some fixed k catch every formula that has no model?
      </HeldBack>
    );
  return (
    <>
      <div class="game-opening">
        <h1>Every width is fooled.</h1>
        <p>Width k compares every set of k variables. No formula here has a model. Press a test to play.</p>
      </div>
      <Ladder />
      <p class="ladder-moral">
        <b>The ladder never ends.</b> In Parity and the larger formulas, a liar can satisfy all vertices but one, the{" "}
        <i>lie</i>. The lie cannot cross an edge that you hold, but in some graphs k edges cannot trap it: you need m
        edges to cut an m × m grid in half. So no fixed width decides SAT, and width k needs about n<sup>k</sup> tables
        for n variables. <span class="note">This says nothing about other algorithms, or about P and NP.</span>
      </p>
    </>
  );
}
