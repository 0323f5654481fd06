// The map: countries round the middle of an island. Angles run clockwise from the top.
import { type Point, polar } from "../../engine/layout/geometry";
import { pathOf, sampled } from "../../picture/polyline";

export type Country = "North" | "East" | "South" | "West";
export type Colour = "red" | "blue";
export type Colouring = Partial<Record<Country, Colour>>;

/** The countries of each map, clockwise. Border `i` lies between country `i` and the next. */
export const THREE: Country[] = ["North", "East", "West"];
export const FOUR: Country[] = ["North", "East", "South", "West"];

export const ISLAND_RADIUS = 268;
const LAKE_RADIUS = 72;
/** Where a country's name stands, as a share of the island's radius. */
const NAME_AT = { three: 0.56, four: 0.62 };
/** Every outline has as many points as any other, so that one can flow into the next. */
const PIECES = { coast: 64, border: 28, lake: 12 };
/** Waves that make a line look drawn by hand: how many, how high, and their phase. */
const COAST_WAVES = [
  [3, 13, 0.6],
  [5, 10, 2.1],
  [11, 5, 0.3],
  [19, 2.5, 1.7],
  [31, 1.5, 0],
] as const;
const BORDER_WAVES = [
  [1, 9, 0],
  [3, 7, 1],
  [7, 3, 2],
] as const;
const LAKE_OF_COAST_WAVES = 0.3;
const TURN = 2 * Math.PI;

function waves(all: readonly (readonly [number, number, number])[], along: number, shift = 0): number {
  return all.reduce((sum, [count, height, phase]) => sum + height * Math.sin(count * along + phase + shift), 0);
}

function shore(radius: number, angle: number): number {
  const roughness = radius === ISLAND_RADIUS ? 1 : (LAKE_OF_COAST_WAVES * radius) / LAKE_RADIUS;
  return radius + roughness * waves(COAST_WAVES, angle);
}

export function borderAngle(countries: Country[], border: number): number {
  return (TURN * (border + 0.5)) / countries.length;
}

const lakeOf = (countries: Country[]): number => (countries.includes("South") ? LAKE_RADIUS : 0);

/** From the middle of the island, or from the lake, to the coast. */
function borderAt(angle: number, lake: number): Point[] {
  const from = shore(lake, angle);
  const length = shore(ISLAND_RADIUS, angle) - from;
  return sampled(PIECES.border, (share) => {
    const { x, y } = polar(from + share * length, angle);
    const aside = polar(Math.sin(Math.PI * share) * waves(BORDER_WAVES, Math.PI * share, 2 * angle), angle + TURN / 4);
    return { x: x + aside.x, y: y + aside.y };
  });
}

export function borderPath(countries: Country[], border: number): string {
  return pathOf(borderAt(borderAngle(countries, border), lakeOf(countries)));
}

/** A country that is not on the map is a sliver, from which it can grow. */
export function outlineOf(countries: Country[], country: Country): string {
  const index = countries.indexOf(country);
  const start = index < 0 ? TURN / 2 : borderAngle(countries, index - 1);
  const end = index < 0 ? TURN / 2 : borderAngle(countries, index);
  const lake = lakeOf(countries);
  const along = (pieces: number, radius: number): Point[] =>
    sampled(pieces, (share) => {
      const angle = start + share * (end - start);
      return polar(shore(radius, angle), angle);
    });
  const inland = [...borderAt(end, lake).reverse(), ...along(PIECES.lake, lake).reverse()];
  return `${pathOf([...borderAt(start, lake), ...along(PIECES.coast, ISLAND_RADIUS), ...inland])}Z`;
}

export const COAST = `${pathOf(sampled(3 * PIECES.coast, (share) => polar(shore(ISLAND_RADIUS, TURN * share), TURN * share)))}Z`;

export function namePlace(countries: Country[], country: Country): Point {
  const index = countries.indexOf(country);
  const reach = ISLAND_RADIUS * NAME_AT[countries.includes("South") ? "four" : "three"];
  return polar(reach, index < 0 ? TURN / 2 : (TURN * index) / countries.length);
}

export function sidesOf(countries: Country[], border: number): [Country, Country] {
  return [countries[border], countries[(border + 1) % countries.length]] as [Country, Country];
}

/** The borders that have one colour on both sides. */
export function clashesOf(countries: Country[], colouring: Colouring): number[] {
  return [...countries.keys()].filter((border) => {
    const [first, second] = sidesOf(countries, border).map((country) => colouring[country]);
    return first !== undefined && first === second;
  });
}
