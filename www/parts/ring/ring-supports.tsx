// What runs between the stations of a ring: the band, the threads of support, and the walk's trail.
import type { JSX } from "preact";
import type { Support } from "../../engine/stepper";
import { pathOf } from "../../picture/polyline";
import { classes } from "../../ui/classes";
import { around, isTwisted, onEachLap, type Ring, type RingWalk, stationAt } from "./ring";
import type { RingShape } from "./ring-shape";

/** With more threads than this a stretch, on average, they are a tangle. */
const TANGLED_FROM = 3;

interface Props {
  ring: Ring;
  shape: RingShape;
  /** Those in view. */
  stations: number[];
  walk: RingWalk;
  stop: number;
  animated: boolean;
}

/** A second lap is only walked after the first has failed, so it alone has the colour of failure. */
export function lapClass(ring: Ring, stop: number): string {
  return Math.ceil(stop / ring.length) % 2 === 0 && stop > 0 ? "even-lap" : "odd-lap";
}

/** From the outside in, so that a thread keeps its element, and bends into its new shape, when the rows change. */
function byLane(rows: string[], threads: Support[]): Support[] {
  return threads.toSorted((a, b) => rows.indexOf(a.from) - rows.indexOf(b.from));
}

/** Two threads bound a band. Where they cross it turns over, and shows its other face. */
export function Band({ ring, shape, station }: { ring: Ring; shape: RingShape; station: number }): JSX.Element | null {
  const { rows, threads } = stationAt(ring, station);
  const [outer, inner] = byLane(rows, threads).map(({ from, to }) => shape.thread(station, from, to));
  if (!outer || !inner || threads.length > 2 || rows.length > 2) return null;
  const half = (outer.length - 1) / 2;
  const face = (start: number, end?: number): string =>
    `${pathOf([...outer.slice(start, end), ...inner.slice(start, end).reverse()])}Z`;
  const twisted = isTwisted(ring, station);
  return (
    <>
      <path class="band" d={face(0)} />
      <path class={twisted ? "band reverse" : "band"} d={face(half)} data-twist={twisted || undefined} />
    </>
  );
}

export function Threads({ ring, walk, stop, animated, shape, stations }: Props): JSX.Element {
  const isForwards = walk.direction > 0;
  /** The stops so far at which the walk arrived along this thread. */
  const arrivalsBy = (station: number, { from, to }: Support): number[] => {
    const leaves = isForwards ? from : to;
    const reaches = isForwards ? to : from;
    const firstLap = around(ring, isForwards ? station - walk.start : walk.start - station - 1) + 1;
    return onEachLap(ring, firstLap, stop).filter(
      (arrival) => walk.stops[arrival - 1]?.includes(leaves) && walk.stops[arrival]?.includes(reaches),
    );
  };
  const threads = stations.flatMap((station) =>
    byLane(stationAt(ring, station).rows, stationAt(ring, station).threads).map((thread, index) => {
      const points = shape.thread(station, thread.from, thread.to);
      const d = pathOf(isForwards ? points : points.toReversed());
      // The gap under the upper thread is what makes a crossing read as one.
      const middle = (points.length - 1) / 2;
      const gap = index === 1 && isTwisted(ring, station) && pathOf(points.slice(middle - 1, middle + 2));
      return { key: `${station}-${index}`, d, gap, latest: arrivalsBy(station, thread).at(-1) };
    }),
  );
  const tangled = threads.length > TANGLED_FROM * stations.length;
  if (tangled) threads.sort((a, b) => (a.latest ?? 0) - (b.latest ?? 0));
  return (
    <g class={tangled ? "tangle" : undefined}>
      {threads.map(({ key, d, gap, latest }) => (
        <g key={key}>
          {gap && <path class="thread-gap" d={gap} />}
          <path class="thread" d={d} />
          {latest !== undefined && (
            <path
              key={latest}
              class={classes("trail", lapClass(ring, latest), latest === stop && animated && "growing")}
              d={d}
              pathLength={1}
            />
          )}
        </g>
      ))}
      {animated &&
        threads
          .filter(({ latest }) => latest === stop)
          .map(({ key, d }) => (
            <path key={`${key}-${stop}`} class={`runner ${lapClass(ring, stop)}`} d={d} pathLength={1} />
          ))}
    </g>
  );
}
