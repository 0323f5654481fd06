// The current step, drawn over the graph. The graph beneath is already in its new state.
import type { JSX } from "preact";
import type { Formula } from "../engine/formula";
import { bitsOf } from "../engine/rows";
import { between, distance, distanceToSegment, spell } from "../layout/geometry";
import { useChoices } from "../session/choices";
import { beats, subjectOf } from "../session/frame";
import { shownPhantoms } from "../session/phantoms";
import type { Player } from "../session/player";
import type { Application } from "../words/sentence";
import { Actor, actorBoxes, actorRadius } from "./actor";
import { Tag, tagWidth } from "./captions";
import { type Box, overlap, shortNames } from "./labels";
import { pointOf, type Scene } from "./scene";

const FLAGGED_CHOICES = 12;

interface ApplicationProps {
  formula: Formula;
  scene: Scene;
  event: Application;
  radius: number;
}

function Arrow({ scene, event, radius }: Omit<ApplicationProps, "formula">): JSX.Element {
  const [from, to] = [pointOf(scene, event.source), pointOf(scene, event.target)];
  const head = Math.min(20, 6 + radius * 0.22);
  const length = distance(from, to) - radius - 3;
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return (
    <g
      class={event.removed.length > 0 ? "arrow strong" : "arrow"}
      transform={`translate(${spell(from)}) rotate(${degrees})`}
    >
      <path
        class="shaft"
        d={`M${radius} 0H${Math.max(radius, length - head + 1)}`}
        pathLength={1}
        stroke-width={head * 0.27}
      />
      <path class="head" d={`M${length} 0l${-head} ${head / 2}v${-head}z`} />
    </g>
  );
}

/** The values that the source forbids. They ride on the edge or, if it is too short, beside it. */
function Packet({ formula, scene, event, radius }: ApplicationProps): JSX.Element {
  const [from, to] = [pointOf(scene, event.source), pointOf(scene, event.target)];
  const names = shortNames(formula, event.shared);
  const text = event.forbidden.length > 0 ? `${names} ≠ ${event.forbidden.join(", ")}` : `${names}: any`;
  const fontSize = Math.max(scene.fontSize * 0.92, 0.8 * scene.size.rem);
  const [width, height, length] = [tagWidth(text, fontSize), 1.7 * fontSize, distance(from, to) || 1];
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const spare = length - 2 * radius - Math.min(width / Math.abs(alongX), height / Math.abs(alongY));
  const middle = between(from, to, 0.5);
  const within = (value: number, half: number, limit: number): number => Math.min(Math.max(value, half), limit - half);
  const spotAt = (aside: number): Box => ({
    x: within(middle.x + aside * alongY, width / 2, scene.size.width),
    y: within(middle.y - aside * alongX, height / 2, scene.size.height),
    width,
    height,
  });
  const arrow = { ...middle, width: 2.5 * fontSize, height: 2.5 * fontSize };
  const inTheWay = [arrow, ...[event.source, event.target].flatMap((vertex) => actorBoxes(formula, scene, vertex))];
  const others = scene.visible.map((vertex) => ({
    ...pointOf(scene, vertex),
    width: 2 * scene.radius,
    height: 2 * scene.radius,
  }));
  const covered = (spot: Box, boxes: Box[]): number => boxes.reduce((sum, box) => sum + overlap(spot, box), 0);
  const cost = (spot: Box): number => 10 * covered(spot, inTheWay) + covered(spot, others) + 8 * distance(spot, middle);
  const clear = (Math.abs(alongY) * width + Math.abs(alongX) * height) / 2 + radius + 4;
  const spots = [0, 0.5, 0.75, 1, 1.3, 1.6].flatMap((share) => [spotAt(share * clear), spotAt(-share * clear)]);
  const at = spare > 1.3 * fontSize ? spotAt(0) : spots.reduce((best, spot) => (cost(spot) < cost(best) ? spot : best));
  const offset = `${(from.x - at.x) * 0.8}px ${(from.y - at.y) * 0.8}px`;
  return (
    <g class="packet" style={`--from: ${offset}`}>
      <Tag at={at} text={text} fontSize={fontSize} look={event.removed.length > 0 ? "strong" : "dark"} />
    </g>
  );
}

/** Hides the edge labels that the arrow would run through. */
function Blanks({ scene, event }: Pick<ApplicationProps, "scene" | "event">): JSX.Element {
  const [from, to] = [pointOf(scene, event.source), pointOf(scene, event.target)];
  const crossed = scene.edgeLabels.filter((label) => distanceToSegment(label, from, to) < 1.6 * label.height);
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
  const open = useChoices(player, FLAGGED_CHOICES).filter(({ state }) => state === "open");
  const fontSize = Math.max(0.7 * scene.size.rem, 0.75 * scene.fontSize);
  return (
    <>
      {open.slice(-FLAGGED_CHOICES).map(({ id, vertex, row }) => {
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
  );
}

export function StepOverlay({ player, scene }: { player: Player; scene: Scene }): JSX.Element | null {
  const frame = player.frame.value;
  const { event, rows } = frame;
  // After a jump to the end, the state matters and the last idle application does not.
  if (!event || (frame.status !== "running" && frame.beat === 0 && event.removed.length === 0)) return null;
  const { formula } = player;
  const phantoms = shownPhantoms(player);
  const apart =
    event.kind === "application" ? distance(pointOf(scene, event.source), pointOf(scene, event.target)) : Infinity;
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
  const sourceIsAbove = event.kind === "application" && pointOf(scene, event.source).y < pointOf(scene, event.target).y;
  return (
    <g key={frame.beat > 0 ? frame.position : "still"} {...beats(frame, "step")}>
      {event.kind === "application" ? (
        <>
          <Blanks scene={scene} event={event} />
          <Arrow scene={scene} event={event} radius={radius} />
          <Actor {...cast(event.source)} lit={event.shared} halo="imposing" labelAbove={sourceIsAbove} />
          <Actor {...subject} lit={event.shared} labelAbove={!sourceIsAbove} />
        </>
      ) : (
        <Actor {...subject} halo="imposing" />
      )}
      <ChoiceFlags player={player} scene={scene} />
      {event.kind === "application" && <Packet formula={formula} scene={scene} event={event} radius={radius} />}
    </g>
  );
}
