import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numeral } from "../../words/english";
import { nearScene } from "./near";
import { Network } from "./network";
import { actorsOf } from "./step";
import type { ViewProps } from "./whole-graph";

/** The vertices of the current step and some of their neighbours. A vertex that is selected elsewhere takes their place. */
export function NearGraph({ size, controls, ...props }: ViewProps): JSX.Element {
  const { player, next } = props;
  const { formula } = player;
  const event = next?.kind === "application" ? next : player.frame.value.event;
  const actors = event ? actorsOf(event) : [];
  const selected = player.selected.value;
  const pair = selected === undefined || actors.includes(selected) ? actors : [selected];
  const scene = useMemo(() => nearScene(formula, pair, size), [pair.join(), size]);
  return (
    <>
      <Network {...props} scene={scene} />
      <div class="zoom" data-print="hidden">
        <span class="note">{`${scene.discs.size} of ${numeral(formula.summary.vertices)} vertices`}</span>
        <span data-control>{controls}</span>
      </div>
    </>
  );
}
