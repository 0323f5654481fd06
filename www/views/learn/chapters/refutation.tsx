import type { JSX } from "preact";
import { ChainView } from "../../../parts/inspector/chain-view";
import { WhyEmpty } from "../../../parts/inspector/why-empty";
import { seek } from "../../../state/stepping/playback";
import { usePlayer } from "../../../state/stepping/use-player";
import { Feedback, type TaskProps } from "../feedback";
import { LiveRun, useExample } from "../live";

export function Refutation({ onDone }: TaskProps): JSX.Element {
  const player = usePlayer(useExample("refuted"));
  const question = player.question.value;
  const proof = "This chain starts from the clauses and ends with no row left. Anyone can check it line by line.";
  return (
    <div class="live">
      <LiveRun player={player} />
      <Feedback
        praise="Done"
        mark={question ? { right: true, says: proof } : { says: <WhyEmpty player={player} /> }}
        onDone={onDone}
      />
      {question && <ChainView formula={player.formula} chain={question.chain} onStep={(step) => seek(player, step)} />}
    </div>
  );
}
