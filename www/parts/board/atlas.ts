// The outlines of the maps. A map is a set of lines, each a stretch of coast or a frontier between two regions.
import type { Point } from "../../engine/layout/geometry";
import type { MapName } from "../../engine/puzzles/puzzle";

interface Boundary {
  /** One region for a coast, and two for a frontier. */
  regions: number[];
  points: Point[];
}

export interface Region {
  name: string;
  /** Where its name and colours stand. */
  badge: Point;
  /** A point of the region itself, clear of the badge, where lines to it end. */
  port: Point;
  /** Whether it is too small to hold its badge. */
  small?: boolean;
}

/** Lengths are in the units of `width` and `height`. */
export interface Chart {
  width: number;
  height: number;
  fontSize: number;
  regions: Region[];
  lines: Boundary[];
}

function pointsOf(text: string): Point[] {
  return text.split(/\s+/).map((pair) => {
    const [x = 0, y = 0] = pair.split(",").map(Number);
    return { x, y };
  });
}

/** The top left corner of Australia's map, in degrees east and south. */
const ORIGIN = { x: 110.8, y: 8.9 };
const UNITS_PER_DEGREE = { x: 10, y: 11 };

function project({ x, y }: Point): Point {
  return { x: (x - ORIGIN.x) * UNITS_PER_DEGREE.x, y: (y - ORIGIN.y) * UNITS_PER_DEGREE.y };
}

const AUSTRALIAN_LINES: [regions: number[], degrees: string][] = [
  [
    [0],
    `129,31.7 127.3,32.25 126,32.25 124.2,33 123.5,33.9 121.9,33.85 120,33.95 119.3,34.45 117.9,35.1 116.3,34.9
    115.1,34.35 115,33.55 115.65,33.3 115.75,31.9 115,30.2 114.9,29.2 114.1,27.7 113.2,26.15 113.8,26.5 114.2,26.2
    113.4,24.4 113.8,23.3 113.7,22.6 114.1,21.8 114.3,22.45 114.7,21.8 116.7,20.65 118.6,20.3 121,19.6 122.25,18.1
    122.2,17.3 122.95,16.4 123.55,17.4 123.7,16.2 124.5,16.3 124.5,15.5 125.3,14.6 126.1,14.1 126.9,13.75 128.2,14.8
    129,14.9`,
  ],
  [
    [1],
    `129,14.9 129.7,15.1 129.4,14.35 130.2,13.1 130.8,12.4 132.6,12.1 131.9,11.25 133,11.5 134.3,12 135.3,12.2
    136.5,11.9 136.95,12.35 136.4,13.2 135.9,13.4 135.9,14.1 135.45,14.8 136.7,15.85 138,16.55`,
  ],
  [
    [2],
    `141,38.05 140.3,37.7 139.7,36.9 139.6,36.2 138.9,35.55 138.1,35.65 138.5,34.8 138.1,34.15 137.75,35.1 136.85,35.25
    137.45,34.8 137.5,34.1 137.95,33.3 137.8,32.6 137.2,33.6 136.3,34.1 135.7,34.9 135.2,34 134.2,32.9 133.7,32.15
    132.3,32 131.15,31.5 129,31.7`,
  ],
  [
    [3],
    `138,16.55 139.2,17.35 140.2,17.7 140.9,17.4 141.6,15.3 141.6,12.7 142.15,10.95 142.55,10.7 143.2,12 143.75,14.35
    144.5,14.2 145.3,14.95 145.45,16.4 146.1,17.6 146.35,18.9 148.7,20.2 149.7,22.4 150.7,22.4 150.9,23.5 152.9,25.3
    153.15,27.2 153.55,28.2`,
  ],
  [[4], "153.55,28.2 153.6,28.8 153.05,31 152.5,32.45 151.3,33.8 150.7,35.1 150.15,36.2 150,37.5"],
  [
    [5],
    `150,37.5 149.4,37.8 147.9,37.9 146.8,38.65 146.4,39.1 145.4,38.5 144.9,37.95 144.5,38.3 143.5,38.85 142.3,38.35
    141.5,38.4 141,38.05`,
  ],
  [
    [6],
    `144.7,40.7 146.4,41.15 148,40.75 148.3,41 148.3,42.1 147.95,43.2 147.4,43 146.8,43.6 146,43.45 145.25,42.3
    144.7,41.2 144.7,40.7`,
  ],
  [[0, 1], "129,14.9 129,26"],
  [[0, 2], "129,26 129,31.7"],
  [[1, 2], "129,26 138,26"],
  [[1, 3], "138,16.55 138,26"],
  [[2, 3], "138,26 141,26 141,29"],
  [[2, 4], "141,29 141,34"],
  [[2, 5], "141,34 141,38.05"],
  [[3, 4], "141,29 149,29 149.6,28.6 150.7,28.65 151.35,29.15 152,28.85 152.1,28.45 153.55,28.2"],
  [
    [4, 5],
    "141,34 142.2,34.2 142.5,34.75 143.3,34.8 143.5,35.35 144.7,36.1 145.1,35.85 146.9,36.1 147.9,36 148.2,36.8 150,37.5",
  ],
];

const AUSTRALIA: Chart = {
  width: 464,
  height: 412,
  fontSize: 19.3,
  regions: [
    { name: "Western Australia", badge: project({ x: 121.8, y: 26 }), port: project({ x: 120, y: 31.6 }) },
    { name: "Northern Territory", badge: project({ x: 133.5, y: 20.6 }), port: project({ x: 133.3, y: 14.6 }) },
    { name: "South Australia", badge: project({ x: 135.3, y: 28.9 }), port: project({ x: 130.6, y: 30 }) },
    { name: "Queensland", badge: project({ x: 144.6, y: 22.6 }), port: project({ x: 149.6, y: 26.4 }) },
    { name: "New South Wales", badge: project({ x: 146.6, y: 31.9 }), port: project({ x: 151.6, y: 30.8 }) },
    { name: "Victoria", badge: project({ x: 136, y: 39.4 }), port: project({ x: 143.2, y: 37 }), small: true },
    { name: "Tasmania", badge: project({ x: 152.8, y: 42 }), port: project({ x: 147, y: 41.9 }), small: true },
  ],
  lines: AUSTRALIAN_LINES.map(([regions, degrees]) => ({ regions, points: pointsOf(degrees).map(project) })),
};

/** How far a midpoint moves aside at most, as a share of its segment's length. */
const RAGGEDNESS = 0.2;

/** From -1 to 1. It looks random, but is the same on every visit. */
const noise = (x: number, y: number): number => Math.sin(x * 12.9 + y * 7.3);

/** Makes a line look like a coast: each round moves the midpoint of every segment aside. The ends stay. */
function ragged(points: Point[], rounds = 3): Point[] {
  if (rounds === 0) return points;
  const finer = points.flatMap((to, index) => {
    const from = points[index - 1];
    if (!from) return [to];
    const aside = RAGGEDNESS * noise(from.x, to.y);
    const x = (from.x + to.x) / 2 + aside * (to.y - from.y);
    const y = (from.y + to.y) / 2 - aside * (to.x - from.x);
    return [{ x, y }, to];
  });
  return ragged(finer, rounds - 1);
}

const ISLAND_LINES: [regions: number[], corners: string][] = [
  [[0], "84,160 62,128 80,88 122,74 146,40 200,34 236,52 286,36 338,58 350,100 380,142"],
  [[1], "226,352 190,330 146,352 96,338 78,298 40,268 46,222 74,198 84,160"],
  [[2], "380,142 372,180 408,214 414,262 378,290 366,334 312,356 266,340 226,352"],
  [[0, 1], "84,160 134,168 176,186 226,196"],
  [[0, 2], "226,196 278,178 330,170 380,142"],
  [[1, 2], "226,196 218,250 234,300 226,352"],
];

const ISLAND: Chart = {
  width: 450,
  height: 390,
  fontSize: 28,
  regions: [
    { name: "North", badge: { x: 220, y: 112 }, port: { x: 220, y: 167 } },
    { name: "West", badge: { x: 140, y: 256 }, port: { x: 140, y: 311 } },
    { name: "East", badge: { x: 312, y: 256 }, port: { x: 312, y: 311 } },
  ],
  lines: ISLAND_LINES.map(([regions, corners]) => ({ regions, points: ragged(pointsOf(corners)) })),
};

export const CHARTS: Record<MapName, Chart> = { triangle: ISLAND, australia: AUSTRALIA };

export function pathOf(points: Point[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/** A region's lines, joined end to end. */
export function outlineOf({ lines }: Chart, region: number): string {
  const [outline = [], ...rest] = lines
    .filter(({ regions }) => regions.includes(region))
    .map(({ points }) => [...points]);
  const continues = ([first]: Point[]): boolean => first?.x === outline.at(-1)?.x && first?.y === outline.at(-1)?.y;
  while (rest.length > 0) {
    const index = rest.findIndex((points) => continues(points) || continues(points.toReversed()));
    const next = rest.splice(index, 1).flat();
    outline.push(...(continues(next) ? next : next.toReversed()));
  }
  return `${pathOf(outline)}Z`;
}
