import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { FRAMING } from "../../state/screen/framing";
import { TaskStatus } from "../../ui/task-status";
import { crowdScene } from "./crowd";
import { Movable, type ViewProps } from "./whole-graph";

/** All of a large graph, once a worker has laid it out. */
export function LargeGraph(props: ViewProps): JSX.Element {
  const { player, size, edges } = props;
  const { formula } = player;
  const framing = props.framing?.value ?? FRAMING.initial;
  useLayoutEffect(() => void formula.layout.startOnce(), [formula]);
  const layout = formula.layout.value;
  const scene = useMemo(
    () => layout && crowdScene(formula, layout, size, framing, edges),
    [layout, size, framing, edges],
  );
  if (scene) return <Movable {...props} scene={scene} />;
  return (
    <div class="after-a-moment">
      <TaskStatus task={formula.layout} doing="Laying out the graph" start="Lay it out" />
    </div>
  );
}
