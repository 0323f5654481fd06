import type { JSX, SVGAttributes } from "preact";
import { useMemo } from "preact/hooks";
import { between, type Point } from "../../engine/layout/geometry";
import { type Border, COLOURS, hasBorder, type MapPuzzle, withBorderToggled } from "../../engine/puzzles/puzzle";
import { classes } from "../../ui/classes";
import { type Chart, CHARTS, outlineOf, pathOf } from "./atlas";
import { type BoardProps, pointerHandlers, placeAttributes } from "./interaction";
import { Badge } from "./map-badge";
import type { Place } from "./places";

const GRID_SPACING = 75;
/** The widths of the bands of shallow water along a coast. */
const SHALLOWS = [30, 18, 8];
/** How far a route bends aside, as a share of its length. */
const ROUTE_BEND = 0.3;

function Sea({ chart }: { chart: Chart }): JSX.Element {
  const { width, height } = chart;
  const coast = coastOf(chart);
  const steps = (length: number): number[] =>
    Array.from({ length: Math.ceil(length / GRID_SPACING) - 1 }, (_, index) => (index + 1) * GRID_SPACING);
  const grid = [...steps(width).map((x) => `M${x} 0V${height}`), ...steps(height).map((y) => `M0 ${y}H${width}`)];
  return (
    <g>
      <rect class="sea" width={width} height={height} rx={10} />
      <path class="graticule" d={grid.join("")} />
      {SHALLOWS.map((band) => (
        <path key={band} class="shallows" d={coast} stroke-width={band} />
      ))}
    </g>
  );
}

/** A border that the user has drawn between regions that do not touch. */
function Route({ chart, border }: { chart: Chart; border: Border }): JSX.Element {
  const [from, to] = border.map((region) => chart.regions[region]?.port) as [Point, Point];
  const middle = between(from, to, 0.5);
  const bend = { x: middle.x - (to.y - from.y) * ROUTE_BEND, y: middle.y + (to.x - from.x) * ROUTE_BEND };
  const d = `M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`;
  return (
    <>
      <path class="route" d={d} />
      <path class="grip" d={d} />
      {[from, to].map(({ x, y }, end) => (
        <circle key={end} class="route-end" cx={x} cy={y} r={3.5} />
      ))}
    </>
  );
}

function coastOf({ lines }: Chart): string {
  const coasts = lines.filter(({ regions }) => regions.length === 1);
  return coasts.map(({ points }) => pathOf(points)).join("");
}

/** The region's given colour, or else the only one that is true. */
function colourOf({ given, left }: Place): string | undefined {
  if (given) return COLOURS[given - 1];
  const [certain, ...others] = left.filter(({ truth }) => truth === "true");
  return certain && others.length === 0 ? COLOURS[certain.option - 1] : undefined;
}

function rimOf({ index, conflicting, lit }: Place, selected: number | undefined): string | undefined {
  if (conflicting) return "conflicting";
  if (index === selected) return "selected";
  return lit ? "shown" : undefined;
}

/** A map whose regions show the colours that they have left, and take a colour once it is certain. */
export function MapBoard(props: BoardProps<MapPuzzle>): JSX.Element {
  const { puzzle, places, selected, onChange } = props;
  const chart = CHARTS[puzzle.map];
  const outlines = useMemo(() => chart.regions.map((_, region) => outlineOf(chart, region)), [chart]);
  const touching = chart.lines.filter(({ regions }) => regions.length === 2);
  const routes = puzzle.borders.filter((pair) => !touching.some(({ regions }) => regions.join() === pair.join()));
  const toggles = ([first = 0, second = 0]: number[]): SVGAttributes<SVGGElement> => ({
    ...(onChange && { onClick: () => onChange((latest) => withBorderToggled(latest, first, second)) }),
    ...{ "data-border": `${first}-${second}` },
  });
  const sea = useMemo(() => <Sea chart={chart} />, [chart]);
  return (
    <>
      {sea}
      {places.map((place) => (
        <g key={place.index} class="region" {...placeAttributes(props, place)}>
          <path class={classes("land", colourOf(place))} d={outlines[place.index]} />
        </g>
      ))}
      {touching.map(({ regions, points }) => (
        <g key={regions.join()} class="frontier" {...toggles(regions)}>
          <path class={hasBorder(puzzle, regions[0] ?? 0, regions[1] ?? 0) ? "closed" : "lifted"} d={pathOf(points)} />
          <path class="grip" d={pathOf(points)} />
        </g>
      ))}
      <path class="coast" d={coastOf(chart)} />
      {places.map((place) => {
        const rim = rimOf(place, selected);
        return rim && <path key={place.index} class={`rim ${rim}`} d={outlines[place.index]} />;
      })}
      {routes.map((border) => (
        <g key={border.join()} class="frontier" {...toggles(border)}>
          <Route chart={chart} border={border} />
        </g>
      ))}
      {places.map((place) => (
        <g key={place.index} class="badge" aria-hidden="true" {...pointerHandlers(placeAttributes(props, place))}>
          <Badge {...props} place={place} />
        </g>
      ))}
    </>
  );
}
