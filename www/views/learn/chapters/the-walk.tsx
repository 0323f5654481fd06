import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Twins } from "../../../parts/ring/twins";
import { learn } from "../../../state/screen/screen";
import { Feedback, type TaskProps } from "../feedback";

export function TheWalk({ onDone }: TaskProps): JSX.Element {
  const [lapped, setLapped] = useState(false);
  const says = "The two rings have the same counts, so Part A cannot tell them apart. Only one of them closes.";
  return (
    <div class="live">
      <Twins state={learn.twins} onLap={() => setLapped(true)} />
      <Feedback praise="Done" mark={lapped && { right: true, says }} onDone={onDone} />
    </div>
  );
}
