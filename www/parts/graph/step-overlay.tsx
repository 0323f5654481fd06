// The current step, drawn over the graph. The graph beneath is already in its new state.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { bitsOf } from "../../engine/rows";
import { distance, spell } from "../../engine/layout/geometry";
import type { StepEvent } from "../../engine/stepper";
import { useChoices } from "../../state/stepping/choices";
import { beats, subjectOf } from "../../state/stepping/frame";
import { shownPhantoms } from "../../state/stepping/phantoms";
import type { Player } from "../../state/stepping/player";
import { useRewound } from "../../state/stepping/rewound";
import { Actor, actorRadius } from "./actor";
import { Tag } from "./captions";
import { courseOf, distanceToCourse, pathOf, pointOf } from "./drawing";
import { Packet, type PacketProps } from "./packet";
import type { Scene } from "./scene";

const FLAGGED_CHOICES = 12;

function Arrow({ scene, event, radius }: Omit<PacketProps, "formula">): JSX.Element {
  const course = courseOf(scene, event.source, event.target);
  const head = Math.min(20, 6 + radius * 0.22);
  const [start, end] = [radius / course.length, 1 - (radius + 3) / course.length];
  const [neck, tip] = [course.at(end - head / course.length), course.at(end)];
  const degrees = (Math.atan2(tip.y - neck.y, tip.x - neck.x) * 180) / Math.PI;
  return (
    <g class={event.removed.length > 0 ? "arrow strong" : "arrow"}>
      <path
        class="shaft"
        d={pathOf(course, start, Math.max(start, end - (head - 1) / course.length))}
        pathLength={1}
        stroke-width={head * 0.27}
      />
      <path
        class="head"
        transform={`translate(${spell(tip)}) rotate(${degrees})`}
        d={`M0 0l${-head} ${head / 2}v${-head}z`}
      />
    </g>
  );
}

/** Hides the edge labels that the arrow would run through. */
function Blanks({ scene, event }: Pick<PacketProps, "scene" | "event">): JSX.Element {
  const course = courseOf(scene, event.source, event.target);
  const crossed = scene.edgeLabels.filter((label) => distanceToCourse(label, course) < 1.6 * label.height);
  return (
    <g class="blank">
      {crossed.map(({ first, second, x, y, width, height }) => (
        <rect key={`${first},${second}`} x={x - width / 2} y={y - height / 2} width={width} height={1.1 * height} />
      ))}
    </g>
  );
}

/** The choices that are in force: Part B's, the search's, or the root on trial. */
function ChoiceFlags({ player, scene }: { player: Player; scene: Scene }): JSX.Element {
  const method = player.method.value;
  const choices = useChoices(player, FLAGGED_CHOICES);
  const fontSize = Math.max(0.7 * scene.size.rem, 0.75 * scene.fontSize);
  return useMemo(
    () => (
      <>
        {choices
          .filter(({ state }) => state === "open")
          .slice(-FLAGGED_CHOICES)
          .map(({ id, vertex, row }) => {
            const { x, y } = pointOf(scene, vertex);
            if (scene.vertexLabels.get(vertex)?.says !== "all") {
              return <circle key={id} class="chosen" cx={x} cy={y} r={scene.radius + 2.5} />;
            }
            const labelIsAbove = (scene.vertexLabels.get(vertex)?.y ?? y) < y - scene.radius / 2;
            const at = { x, y: y + (scene.radius + fontSize * 0.8) * (labelIsAbove ? 1 : -1) };
            return (
              <Tag
                key={id}
                at={at}
                text={`${method === "rooted" ? "root" : "chosen"} ${row}`}
                fontSize={fontSize}
                look="dark"
              />
            );
          })}
      </>
    ),
    [choices, scene, method],
  );
}

interface Props {
  player: Player;
  scene: Scene;
  /** If this is an application, only its arrow is drawn: it has removed nothing yet. */
  next: StepEvent | undefined;
}

export function StepOverlay({ player, scene, next }: Props): JSX.Element | null {
  const frame = player.frame.value;
  const { rows } = frame;
  const isAhead = next?.kind === "application";
  const event = isAhead ? { ...next, removed: [] } : frame.event;
  const group = useRewound<SVGGElement>(frame);
  // After a jump to the end, the state matters and the last idle application does not.
  if (!event || (frame.status !== "running" && frame.beat === 0 && event.removed.length === 0)) return null;
  const { formula } = player;
  const phantoms = shownPhantoms(player);
  const application = event.kind === "application" && event;
  const apart = application
    ? distance(pointOf(scene, application.source), pointOf(scene, application.target))
    : Infinity;
  const radius = actorRadius(scene, apart);
  const cast = (vertex: number): Parameters<typeof Actor>[0] => ({
    formula,
    scene,
    vertex,
    radius,
    rows: rows[vertex] ?? 0,
    phantoms: phantoms?.[vertex] ?? 0,
  });
  const subject = { ...cast(subjectOf(event)), struck: bitsOf(...event.removed) };
  const sourceIsAbove = application && pointOf(scene, application.source).y < pointOf(scene, application.target).y;
  return (
    <g ref={group} {...beats(frame, "step")}>
      {application && (
        <g>
          <Blanks scene={scene} event={application} />
          <Arrow scene={scene} event={application} radius={radius} />
        </g>
      )}
      {application && (
        <Actor {...cast(application.source)} lit={application.shared} halo="imposing" labelAbove={sourceIsAbove} />
      )}
      <Actor
        {...subject}
        {...(application ? { lit: application.shared, labelAbove: !sourceIsAbove } : { halo: "imposing" })}
      />
      <ChoiceFlags player={player} scene={scene} />
      {application && !isAhead && <Packet formula={formula} scene={scene} event={application} radius={radius} />}
    </g>
  );
}
