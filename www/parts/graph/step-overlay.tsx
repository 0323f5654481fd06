// The current step, drawn over the graph. The graph beneath is already in its new state.
import type { JSX } from "preact";
import { svgPoint } from "../../engine/layout/geometry";
import { Dial, DialBefore } from "../../picture/dial";
import type { Face } from "../../picture/dial-shape";
import { Arrow, Halo, Packet, VertexLabel } from "../../picture/marks";
import { discOf, type Scene } from "../../picture/scene";
import { useChoices } from "../../state/stepping/choices";
import { beats } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { useRewound } from "../../state/stepping/rewound";
import { actorsOf, type ShownStep } from "./step";

const RINGED_CHOICES = 12;

interface Props {
  player: Player;
  scene: Scene;
  step: ShownStep;
  faceOf: (vertex: number) => Face;
}

/** Rings the choices that are in force: Part B's, the search's, or the root on trial. */
function Choices({ player, scene }: Pick<Props, "player" | "scene">): JSX.Element {
  const open = useChoices(player, RINGED_CHOICES).filter(({ state }) => state === "open");
  return (
    <g>
      {open.map(
        ({ id, vertex }) => scene.discs.has(vertex) && <Halo key={id} disc={discOf(scene, vertex)} look="chosen" />,
      )}
    </g>
  );
}

export function StepOverlay({ player, scene, step, faceOf }: Props): JSX.Element {
  const frame = player.frame.value;
  const group = useRewound<SVGGElement>(frame, frame.beat);
  const { event, arrow, tag } = step;
  const actors = actorsOf(event);
  const source = discOf(step, actors[0] ?? 0);
  const removes = event.removed.length > 0;
  const shared = event.kind === "application" ? event.shared : [];
  return (
    <g ref={group} {...beats(frame.beat, "step")}>
      {arrow && <Arrow polyline={arrow} radius={source.radius} look={removes ? "strong" : ""} />}
      {Array.from(step.discs, ([vertex, disc], role) => (
        <g key={role} transform={`translate(${svgPoint(disc)})`}>
          {scene.crowd && <Dial radius={disc.radius} face={faceOf(vertex)} />}
          {removes && vertex === actors.at(-1) && <DialBefore radius={disc.radius} face={faceOf(vertex)} />}
        </g>
      ))}
      <Halo disc={source} look="imposing" />
      <Choices player={player} scene={scene} />
      {step.labels.map((label, role) => (
        <VertexLabel
          key={role}
          namer={player.formula}
          label={label}
          lookOf={(variable) => shared.includes(variable) && "lit"}
          plated={scene.crowd !== undefined}
        />
      ))}
      {tag && <Packet tag={tag} from={source} look={removes ? "strong" : "dark"} />}
    </g>
  );
}
