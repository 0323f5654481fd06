// Where a ring's dials and words stand, in the ring's own units, and what part of it is in view.
import { type Box, type Disc, extent, ORIGIN, type Point, polar } from "../../engine/layout/geometry";
import { Placer } from "../../picture/placer";
import { sharedTag, type Label, fullWordings, type Tag, tagOf } from "../../picture/wording";
import type { Subject } from "../../picture/scene";
import { around, type Ring, type RingWalk, stationAt } from "./ring";
import { ROW_RADIUS, type RingShape } from "./ring-shape";

/** Of all the text in the picture. Two rings on a projector draw it at 20 px. */
export const TYPE = 24;
export const CAPSULE_RADIUS = ROW_RADIUS + 7;
const DIAL_RADIUS = 29;
const MARGIN = 6;
/** A short ring has no room inside for the names of the shared variables. */
const NAMES_OUTSIDE_UP_TO = 4;
/** A larger ring is not shrunk to fit: the picture follows the marker instead. */
const WHOLE_UP_TO = 420;
const STATIONS_IN_VIEW = 5;
const WINDOW = { width: 740, height: 680 };
/** The placer wants a frame that starts at 0, so it works round the middle of one this large. */
const SHEET = 4000;

export interface RingScene {
  /** Whether all of the ring is in view. Otherwise the view follows `camera`. */
  isWhole: boolean;
  camera: Point;
  view: Box;
  stations: { station: number; dial: Disc; label: Label; shared: Tag | undefined }[];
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

/** `here` is the station that the walk has reached. */
export function ringScene(subject: Subject, ring: Ring, shape: RingShape, walk: RingWalk, here: number): RingScene {
  const isWhole = shape.outside <= WHOLE_UP_TO || ring.length <= 2 * STATIONS_IN_VIEW + 1;
  const inView = isWhole
    ? [...ring.keys()]
    : Array.from({ length: 2 * STATIONS_IN_VIEW + 1 }, (_, index) => around(ring, here + index - STATIONS_IN_VIEW));
  const camera = isWhole ? ORIGIN : polar(shape.middle, shape.angle(here));
  const shifted = <Item extends Point>(item: Item, sign: 1 | -1): Item => ({
    ...item,
    x: item.x + sign * (SHEET / 2 - camera.x),
    y: item.y + sign * (SHEET / 2 - camera.y),
  });

  const dialOf = (station: number): Disc => ({
    ...polar(shape.outside + CAPSULE_RADIUS + DIAL_RADIUS + MARGIN, shape.angle(station)),
    radius: DIAL_RADIUS,
  });
  const sharedSpots = (station: number): Tag[] => {
    const tag = sharedTag(subject, stationAt(ring, station).shared, TYPE);
    const angle = shape.angle(station + 0.5);
    const clear = MARGIN + (Math.abs(Math.sin(angle)) * tag.width + Math.abs(Math.cos(angle)) * tag.height) / 2;
    const inside = ring.length > NAMES_OUTSIDE_UP_TO ? [2 * shape.middle - shape.outside - clear] : [];
    return [...inside, shape.outside + clear].map((reach) => shifted({ ...tag, ...polar(reach, angle) }, 1));
  };
  const dials = inView.map((station) => shifted(dialOf(station), 1));
  const rim = inView.map((station) => shape.rim(station).map((point) => shifted(point, 1)));
  const capsules = inView.flatMap((station) =>
    stationAt(ring, station).rows.map((row) =>
      shifted(square({ ...shape.place(station, row), radius: ROW_RADIUS }), 1),
    ),
  );
  const placer = new Placer({ width: SHEET, height: SHEET }, dials, rim, capsules);
  const labelled = inView.map((station, index) => {
    const { vertex } = stationAt(ring, station);
    const dial = dials[index] as Disc;
    const wordings = fullWordings(subject, vertex, subject.variablesOf(vertex), TYPE, 7 * TYPE);
    // The nearer to the ring a label stays, the larger the ring can be drawn.
    const reach = ({ x, y, width, height }: Box): number =>
      Math.max(0.85 * (Math.abs(x - SHEET / 2) + width / 2), Math.abs(y - SHEET / 2) + height / 2);
    const spots = [...placer.around(dial, wordings.slice(0, 2))];
    const label = placer.takeBest(isWhole ? spots.sort((a, b) => reach(a) - reach(b)) : spots, dial);
    return { station, dial: dialOf(station), label: shifted(label, -1) };
  });
  // The labels give the variables too, so these are left out unless all have room.
  const tags = inView.map((station) => placer.takeFree(sharedSpots(station)));
  const stations = labelled.map((station, index) => ({
    ...station,
    shared: tags.every(Boolean) ? shifted(tags[index] as Tag, -1) : undefined,
  }));

  // The flag stands on the thread by which the walk sets out.
  const root = shape.place(walk.start, walk.root.row);
  const ahead = polar(1, shape.angle(walk.start) + (walk.direction * Math.PI) / 2);
  const place = { x: root.x + ahead.x * (ROW_RADIUS + 30), y: root.y + ahead.y * (ROW_RADIUS + 14) };
  const flag = { ...tagOf("start", 0.75 * TYPE), ...place };

  const parts = stations.flatMap(({ dial, label, shared }) => [square(dial), label, ...(shared ? [shared] : [])]);
  const view = isWhole ? boundsOf([square({ ...ORIGIN, radius: shape.outside }), ...parts]) : { ...ORIGIN, ...WINDOW };
  return { isWhole, camera, view, stations, flag };
}
