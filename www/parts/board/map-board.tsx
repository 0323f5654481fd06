import type { JSX, SVGAttributes } from "preact";
import { useMemo } from "preact/hooks";
import { between, type Point } from "../../engine/layout/geometry";
import {
  type Border,
  COLOURS,
  hasBorder,
  type MapPuzzle,
  REGIONS,
  withBorderToggled,
} from "../../engine/puzzles/puzzle";
import { classes } from "../../ui/classes";
import { type Chart, CHARTS, outlineOf, pathOf, type Region } from "./atlas";
import { type BoardProps, candidateClass, forPointer, placeAttributes, pointsAtCandidate } from "./interaction";
import { isLeft, type Place } from "./places";

const GRATICULE = 75;

function Sea({ chart: { width, height, lines } }: { chart: Chart }): JSX.Element {
  const coast = lines.flatMap(({ regions, points }) => (regions.length === 1 ? [pathOf(points)] : [])).join("");
  const steps = (length: number): number[] =>
    Array.from({ length: Math.ceil(length / GRATICULE) - 1 }, (_, index) => (index + 1) * GRATICULE);
  const grid = [...steps(width).map((x) => `M${x} 0V${height}`), ...steps(height).map((y) => `M0 ${y}H${width}`)];
  return (
    <g>
      <rect class="sea" width={width} height={height} rx={10} />
      <path class="graticule" d={grid.join("")} />
      {[30, 18, 8].map((reach) => (
        <path key={reach} class="shallows" d={coast} stroke-width={reach} />
      ))}
    </g>
  );
}

/** A border that the user has drawn between regions that do not touch. */
function Route({ chart, border }: { chart: Chart; border: Border }): JSX.Element {
  const [from, to] = border.map((region) => chart.regions[region]?.port) as [Point, Point];
  const middle = between(from, to, 0.5);
  const bend = { x: middle.x - (to.y - from.y) * 0.3, y: middle.y + (to.x - from.x) * 0.3 };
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

/** A given is square, and any other candidate is round. */
function Shape({ radius, isGiven, name }: { radius: number; isGiven: boolean; name?: string }): JSX.Element {
  if (!isGiven) return <circle class={name} r={radius} />;
  return <rect class={name} x={-radius} y={-radius} width={2 * radius} height={2 * radius} rx={radius / 4} />;
}

function Badge({ puzzle, position, place }: BoardProps<MapPuzzle> & { place: Place }): JSX.Element {
  const { fontSize, regions } = CHARTS[puzzle.map];
  const {
    badge: { x, y },
    port,
    small,
  } = regions[place.index] as Region;
  const radius = fontSize * 0.6;
  const pitch = radius * 2.2;
  const across = puzzle.colours === 4 ? 2 : puzzle.colours;
  const rise = puzzle.colours === 4 ? radius / 3 : 0;
  return (
    <g key={position} transform={`translate(${x} ${y - rise})`} font-size={fontSize}>
      {small && (
        <path
          class="leader"
          d={`M${Math.sign(port.x - x) * 0.7 * fontSize} ${-0.68 * fontSize}L${port.x - x} ${port.y - y + rise}`}
        />
      )}
      <text class="region-name" y={-0.68 * fontSize}>
        {REGIONS[puzzle.map][place.index]}
      </text>
      {place.candidates.map((candidate, index) => {
        const column = (index % across) - (across - 1) / 2;
        const row = Math.floor(index / across);
        const { option, truth } = candidate;
        const colour = COLOURS[option - 1] ?? "";
        const isGoing = truth === "false" && candidate.fresh;
        const reach = radius * 0.85;
        const isGiven = place.given === option;
        return (
          <g
            key={option}
            class={classes(candidateClass(candidate), colour)}
            transform={`translate(${column * pitch} ${1.15 * radius + row * pitch})`}
            data-candidate={candidate.variable}
            {...pointsAtCandidate(place, candidate)}
          >
            <circle class="socket" r={radius * 0.9} />
            {(isLeft(candidate) || isGoing) && (
              <g class="token">
                <Shape radius={radius} isGiven={isGiven} />
                <text>{colour.charAt(0).toUpperCase()}</text>
              </g>
            )}
            {(isGoing || truth === "clash") && <path class="strike" d={`M${-reach} ${reach}L${reach} ${-reach}`} />}
            <Shape radius={pitch / 2} isGiven={isGiven} name="hoop" />
          </g>
        );
      })}
    </g>
  );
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
  const paintOf = ({ given, left }: Place): string | undefined => {
    const [certain, ...others] = left.filter(({ truth }) => truth === "true");
    return COLOURS[(given || (others.length === 0 && certain?.option) || 0) - 1];
  };
  return (
    <>
      {useMemo(
        () => (
          <Sea chart={chart} />
        ),
        [chart],
      )}
      {places.map((place) => (
        <g key={place.index} class="region" {...placeAttributes(props, place)}>
          <path class={classes("land", paintOf(place))} d={outlines[place.index]} />
        </g>
      ))}
      {touching.map(({ regions, points }) => (
        <g key={regions.join()} class="frontier" {...toggles(regions)}>
          <path class={hasBorder(puzzle, regions[0] ?? 0, regions[1] ?? 0) ? "closed" : "lifted"} d={pathOf(points)} />
          <path class="grip" d={pathOf(points)} />
        </g>
      ))}
      <path
        class="coast"
        d={chart.lines.map(({ regions, points }) => (regions.length === 1 ? pathOf(points) : "")).join("")}
      />
      {places.map(({ index, conflicting, lit }) => {
        const look = conflicting ? "conflicting" : index === selected ? "selected" : lit && "shown";
        return look && <path key={index} class={`rim ${look}`} d={outlines[index]} />;
      })}
      {routes.map((border) => (
        <g key={border.join()} class="frontier" {...toggles(border)}>
          <Route chart={chart} border={border} />
        </g>
      ))}
      {places.map((place) => (
        <g key={place.index} class="badge" aria-hidden="true" {...forPointer(placeAttributes(props, place))}>
          <Badge {...props} place={place} />
        </g>
      ))}
    </>
  );
}
