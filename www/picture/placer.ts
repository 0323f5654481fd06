// Greedy label placement. It knows the vertices, the lines and the words that are already there.
import {
  type Box,
  boxesMeet,
  cheapest,
  clamp,
  type Disc,
  distanceToBox,
  type Extent,
  isInFrame,
  type Point,
} from "../engine/layout/geometry";
import { beside, LABEL_GAP, type Side, SIDES } from "./sides";
import { along, type Polyline, lengthOf, meetsBox } from "./polyline";

/** Words keep this far from a vertex that is not theirs, in pixels. */
const DISC_GAP = 3;
const ALONG_A_LINE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
/** What each fault of a place costs. */
const FAULT = { outside: 100, covers: 10, ambiguous: 3, onLine: 1 };
/** A tag that finds no room by its line is tried on a grid of this many steps each way, half its height apart. */
const GRID_STEPS = 14;
const OFFSETS = Array.from({ length: 2 * GRID_STEPS + 1 }, (_, index) => index - GRID_STEPS);
const GRID = OFFSETS.flatMap((y) => OFFSETS.map((x) => ({ x, y, squared: x * x + y * y })));
const NEAREST_FIRST = GRID.toSorted((a, b) => a.squared - b.squared);
/** A tag on an arrow leaves this many of its own heights of the arrow on show. */
const BARE_ARROW = 1.3;
/** A fault in the background only breaks ties. */
const BACKGROUND_WEIGHT = 0.001;

export class Placer {
  /** @param lines Those that words must keep off. */
  constructor(
    private readonly frame: Extent,
    private readonly discs: Disc[],
    private readonly lines: Polyline[] = [],
    readonly taken: Box[] = [],
  ) {}

  /** The places round a vertex: the `preferred` one, and then those that face away from the middle of the frame. */
  *around<Shape extends Extent>(disc: Disc, shapes: Shape[], preferred?: Side): Generator<Shape & Point> {
    const { width, height } = this.frame;
    const outwards = { x: disc.x / width - 0.5, y: disc.y / height - 0.5 };
    const costOf = ({ direction, cost }: Side): number => cost - direction.x * outwards.x - direction.y * outwards.y;
    const sides = SIDES.toSorted((a, b) => costOf(a) - costOf(b));
    for (const shape of shapes) {
      for (const side of preferred ? [preferred, ...sides] : sides) {
        const box = beside(disc, side, shape);
        // Over or under its vertex, a label may slide along into the frame.
        const x = side.direction.x === 0 ? clamp(box.x, shape.width / 2, width - shape.width / 2) : box.x;
        yield { ...shape, x, y: box.y };
      }
    }
  }

  /** The places on a line, if that leaves `bare` pixels of it on show. */
  on<Shape extends Extent>(polyline: Polyline, shape: Shape, bare: number): (Shape & Point)[] {
    const ends = [bare / 2, lengthOf(polyline) - bare / 2].map((way) => along(polyline, way / lengthOf(polyline)));
    const spots = ALONG_A_LINE.map((share) => ({ ...shape, ...along(polyline, share) }));
    return lengthOf(polyline) > bare ? spots.filter((spot) => ends.every((end) => distanceToBox(end, spot) > 0)) : [];
  }

  /** The places round the middle of a line that keep off it, the nearest first. */
  *near<Shape extends Extent>(polyline: Polyline, shape: Shape, steps = GRID_STEPS): Generator<Shape & Point> {
    const middle = along(polyline, 0.5);
    const step = shape.height / 2;
    for (const { x, y, squared } of NEAREST_FIRST) {
      if (squared > steps * steps) return;
      const spot = { ...shape, x: middle.x + x * step, y: middle.y + y * step };
      if (!meetsBox(polyline, { ...spot, width: spot.width + step, height: spot.height + step })) yield spot;
    }
  }

  /** What is wrong with a place: 0 if nothing. A label must be nearer to its `owner` than to any other vertex. */
  faultsOf(box: Box, owner?: Disc): number {
    return this.faultsBesidesLines(box, owner) + FAULT.onLine * this.lines.filter((line) => meetsBox(line, box)).length;
  }

  /** Whether a place has no fault, apart from lying on its `ownLine`. Lines take longest to test, so they come last. */
  isFree(box: Box, owner?: Disc, ownLine?: Polyline): boolean {
    return (
      this.faultsBesidesLines(box, owner) === 0 && this.lines.every((line) => line === ownLine || !meetsBox(line, box))
    );
  }

  private faultsBesidesLines(box: Box, owner?: Disc): number {
    let faults = isInFrame(box, this.frame) ? 0 : FAULT.outside;
    for (const disc of this.discs) {
      if (disc === owner) continue;
      const gap = distanceToBox(disc, box) - disc.radius;
      if (gap < DISC_GAP) faults += FAULT.covers;
      else if (owner && gap < LABEL_GAP + DISC_GAP) faults += FAULT.ambiguous;
    }
    for (const other of this.taken) if (boxesMeet(box, other)) faults += FAULT.covers;
    return faults;
  }

  /** Takes the first place that has no fault. */
  takeFree<Spot extends Box>(spots: Iterable<Spot>, owner?: Disc, ownLine?: Polyline): Spot | undefined {
    for (const spot of spots) {
      if (!this.isFree(spot, owner, ownLine)) continue;
      this.taken.push(spot);
      return spot;
    }
    return undefined;
  }

  /** Takes the place with the fewest faults. A tie goes to the one that covers least of the `background`. */
  takeBest<Spot extends Box>(spots: Iterable<Spot>, owner?: Disc, background?: Placer): Spot {
    const costOf = (spot: Spot): number =>
      this.faultsOf(spot, owner) + BACKGROUND_WEIGHT * (background?.faultsOf(spot) ?? 0);
    const spot = cheapest(spots, costOf) as Spot;
    this.taken.push(spot);
    return spot;
  }
}

/** Puts an arrow's tag on the arrow if both stay clear, or else as near as there is room. */
export function placeOnArrow<Shape extends Extent>(placer: Placer, arrow: Polyline, shape: Shape): Shape & Point {
  const onIt = placer.takeFree(placer.on(arrow, shape, BARE_ARROW * shape.height), undefined, arrow);
  return onIt ?? placer.takeBest(placer.near(arrow, shape));
}
