// Where a ring's dials and words stand, in the ring's own units, and what part of it is in view.
import { type Box, type Disc, extent, ORIGIN, type Point, polar } from "../../engine/layout/geometry";
import { Placer } from "../../picture/placer";
import { sharedTag, type Label, fullWordings, type Tag, tagOf } from "../../picture/wording";
import type { Subject } from "../../picture/scene";
import { around, type Ring, type RingWalk, nodeAt } from "./ring";
import { ROW_RADIUS, type RingShape } from "./ring-shape";

/** Of all the text in the picture. Two rings on a projector draw it at 20 px. */
export const FONT_SIZE = 24;
export const CAPSULE_RADIUS = ROW_RADIUS + 7;
const DIAL_RADIUS = 29;
const MARGIN = 6;
/** A short ring has no room inside for the names of the shared variables. */
const NAMES_OUTSIDE_UP_TO = 4;
/** A ring of a larger radius is not shrunk to fit: the picture follows the marker instead. */
const WHOLE_UP_TO = 420;
/** To each side of the marker. */
const NODES_IN_VIEW = 5;
const WINDOW = { width: 740, height: 680 };
/** The placer wants a frame that starts at 0, so it works round the middle of one this large. */
const SHEET = 4000;
const WIDEST_LABEL_EM = 7;
/** Frames are wider than tall, so a label that sticks out sideways costs only this much. */
const SIDEWAYS_COST = 0.85;
/** The flag's size against other text, and how far it stands from the root's rim when it is beside it or over it. */
const FLAG = { scale: 0.75, across: 30, down: 14 };

export interface RingScene {
  /** Whether all of the ring is in view. Otherwise the view follows `camera`. */
  isWhole: boolean;
  camera: Point;
  view: Box;
  nodes: { node: number; dial: Disc; label: Label; shared: Tag | undefined }[];
  flag: Tag;
}

function square({ x, y, radius }: Disc): Box {
  return { x, y, width: 2 * radius, height: 2 * radius };
}

function boundsOf(boxes: Box[]): Box {
  const corners = boxes.flatMap(({ x, y, width, height }) =>
    [-0.5, 0.5].map((share) => ({ x: x + share * width, y: y + share * height })),
  );
  const { width, height, centre } = extent(corners);
  return { ...centre, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** `here` is the node that the walk has reached. */
export function ringScene(subject: Subject, ring: Ring, shape: RingShape, walk: RingWalk, here: number): RingScene {
  const isWhole = shape.outside <= WHOLE_UP_TO || ring.length <= 2 * NODES_IN_VIEW + 1;
  const inView = isWhole
    ? [...ring.keys()]
    : Array.from({ length: 2 * NODES_IN_VIEW + 1 }, (_, index) => around(ring, here + index - NODES_IN_VIEW));
  const camera = isWhole ? ORIGIN : polar(shape.middle, shape.angle(here));
  const shift = { x: SHEET / 2 - camera.x, y: SHEET / 2 - camera.y };
  const toSheet = <Item extends Point>(item: Item): Item => ({ ...item, x: item.x + shift.x, y: item.y + shift.y });
  const fromSheet = <Item extends Point>(item: Item): Item => ({ ...item, x: item.x - shift.x, y: item.y - shift.y });

  const dialOf = (node: number): Disc => ({
    ...polar(shape.outside + CAPSULE_RADIUS + DIAL_RADIUS + MARGIN, shape.angle(node)),
    radius: DIAL_RADIUS,
  });
  const sharedSpots = (node: number): Tag[] => {
    const tag = sharedTag(subject, nodeAt(ring, node).shared, FONT_SIZE);
    const angle = shape.angle(node + 0.5);
    const clear = MARGIN + (Math.abs(Math.sin(angle)) * tag.width + Math.abs(Math.cos(angle)) * tag.height) / 2;
    const inside = ring.length > NAMES_OUTSIDE_UP_TO ? [2 * shape.middle - shape.outside - clear] : [];
    return [...inside, shape.outside + clear].map((reach) => toSheet({ ...tag, ...polar(reach, angle) }));
  };
  const dials = inView.map((node) => toSheet(dialOf(node)));
  const rim = inView.map((node) => shape.rim(node).map((point) => toSheet(point)));
  const capsules = inView.flatMap((node) =>
    nodeAt(ring, node).rows.map((row) => toSheet(square({ ...shape.place(node, row), radius: ROW_RADIUS }))),
  );
  const placer = new Placer({ width: SHEET, height: SHEET }, dials, rim, capsules);
  const labelled = inView.map((node, index) => {
    const { vertex } = nodeAt(ring, node);
    const dial = dials[index] as Disc;
    const wordings = fullWordings(subject, vertex, subject.variablesOf(vertex), FONT_SIZE, WIDEST_LABEL_EM * FONT_SIZE);
    // The nearer to the ring a label stays, the larger the ring can be drawn.
    const reach = ({ x, y, width, height }: Box): number =>
      Math.max(SIDEWAYS_COST * (Math.abs(x - SHEET / 2) + width / 2), Math.abs(y - SHEET / 2) + height / 2);
    const spots = [...placer.around(dial, wordings.slice(0, 2))];
    const label = placer.takeBest(isWhole ? spots.sort((a, b) => reach(a) - reach(b)) : spots, dial);
    return { node, dial: dialOf(node), label: fromSheet(label) };
  });
  // The labels give the variables too, so these are left out unless all have room.
  const tags = inView.map((node) => placer.takeFree(sharedSpots(node)));
  const nodes = labelled.map((node, index) => ({
    ...node,
    shared: tags.every(Boolean) ? fromSheet(tags[index] as Tag) : undefined,
  }));

  // The flag stands on the support by which the walk sets out.
  const root = shape.place(walk.start, walk.root.row);
  const ahead = polar(1, shape.angle(walk.start) + (walk.direction * Math.PI) / 2);
  const place = { x: root.x + ahead.x * (ROW_RADIUS + FLAG.across), y: root.y + ahead.y * (ROW_RADIUS + FLAG.down) };
  const flag = { ...tagOf("start", FLAG.scale * FONT_SIZE), ...place };

  const parts = nodes.flatMap(({ dial, label, shared }) => [square(dial), label, ...(shared ? [shared] : [])]);
  const view = isWhole ? boundsOf([square({ ...ORIGIN, radius: shape.outside }), ...parts]) : { ...ORIGIN, ...WINDOW };
  return { isWhole, camera, view, nodes, flag };
}
