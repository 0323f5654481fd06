import type { JSX } from "preact";
import type { Player } from "../../state/stepping/player";
import { vertexName } from "../../words/names";

export function WhyEmpty({ player }: { player: Player }): JSX.Element | null {
  const { emptied } = player.frame.value;
  if (emptied === undefined) return null;
  return (
    <button class="link" onClick={() => player.askWhy(emptied)}>
      Why is {vertexName(emptied)} empty?
    </button>
  );
}
