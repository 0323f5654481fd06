import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { clamp, distance } from "../../engine/layout/geometry";
import type { Application } from "../../words/sentence";
import { actorBoxes } from "./actor";
import { Tag, tagWidth } from "./captions";
import { courseOf, pointOf } from "./drawing";
import { type Box, overlap, shortNames } from "./labels";
import type { Scene } from "./scene";

export interface PacketProps {
  formula: Formula;
  scene: Scene;
  event: Application;
  /** Of the two vertices, as they are drawn. */
  radius: number;
}

/** On the edge or, if that would hide the arrow, beside it or behind its source, where it covers least. */
function restingPlace({ formula, scene, event, radius }: PacketProps, text: string, fontSize: number): Box {
  const [from, to] = [pointOf(scene, event.source), pointOf(scene, event.target)];
  const [width, height, chord] = [tagWidth(text, fontSize), 1.7 * fontSize, distance(from, to) || 1];
  const [alongX, alongY] = [(to.x - from.x) / chord, (to.y - from.y) / chord];
  const { at, length } = courseOf(scene, event.source, event.target);
  const middle = at(0.5);
  const spotAt = (aside: number, back = 0): Box => ({
    x: clamp(middle.x + aside * alongY - back * alongX, width / 2, scene.size.width - width / 2),
    y: clamp(middle.y - aside * alongX - back * alongY, height / 2, scene.size.height - height / 2),
    width,
    height,
  });
  const spare = length - 2 * radius - Math.min(width / Math.abs(alongX), height / Math.abs(alongY));
  if (spare > 1.3 * fontSize) return spotAt(0);

  const arrow = { ...middle, width: 2.5 * fontSize, height: 2.5 * fontSize };
  const inTheWay = [arrow, ...[event.source, event.target].flatMap((vertex) => actorBoxes(formula, scene, vertex))];
  const clear = (Math.abs(alongY) * width + Math.abs(alongX) * height) / 2 + radius + 4;
  const behind = chord / 2 + radius + (Math.abs(alongX) * width + Math.abs(alongY) * height) / 2 + 1.5 * fontSize;
  const spots = [0, 0.5, 0.75, 1, 1.3, 1.6].flatMap((share) => [spotAt(share * clear), spotAt(-share * clear)]);
  spots.push(...[0, -0.3, 0.3].map((share) => spotAt(share * clear, behind)));
  const [side, reach] = [2 * scene.radius, 1.6 * clear + behind + width];
  const others = scene.visible
    .filter((vertex) => distance(pointOf(scene, vertex), middle) < reach)
    .flatMap((vertex) =>
      [{ ...pointOf(scene, vertex), width: side, height: side }, scene.vertexLabels.get(vertex) ?? []].flat(),
    );
  const covered = (spot: Box, boxes: Box[]): number => boxes.reduce((sum, box) => sum + overlap(spot, box), 0);
  const costed = spots.map((spot) => ({
    spot,
    cost: 10 * covered(spot, inTheWay) + 3 * covered(spot, others) + 8 * distance(spot, middle),
  }));
  return costed.reduce((best, next) => (next.cost < best.cost ? next : best)).spot;
}

/** The values that the source forbids, which travel along the edge. */
export function Packet(props: PacketProps): JSX.Element {
  const { formula, scene, event } = props;
  const names = shortNames(formula, event.shared);
  const text = event.forbidden.length > 0 ? `${names} ≠ ${event.forbidden.join(", ")}` : `${names}: any`;
  const fontSize = Math.max(scene.edgeFontSize, 0.8 * scene.size.rem);
  const [from, at] = [pointOf(scene, event.source), restingPlace(props, text, fontSize)];
  return (
    <g class="packet" style={`--from: ${(from.x - at.x) * 0.8}px ${(from.y - at.y) * 0.8}px`}>
      <Tag at={at} text={text} fontSize={fontSize} look={event.removed.length > 0 ? "strong" : "dark"} />
    </g>
  );
}
