// Fits a small graph to its frame, with the largest dials and the fullest labels that leave no fault.
import { isDense } from "../engine/layout/density";
import { type Disc, distance, type Extent, extent, type Point, polar } from "../engine/layout/geometry";
import { type Link, linksOf, neededAmong } from "../engine/layout/links";
import { type Rosette, rosetteOf } from "../engine/layout/rosette";
import { Search } from "../engine/layout/search";
import { LABEL_GAP } from "../engine/layout/sides";
import { symmetriesOf } from "../engine/layout/symmetry";
import type { Size } from "../ui/size";
import { LEAST_RADIUS_PX } from "./dial-shape";
import { leastFontSize, type Placing, sceneOf, type Subject, wordingsOf } from "./scene";

/** A search for a larger drawing would take too long. */
export const ARRANGED_UP_TO = 40;

const SHARE_OF_CELL = { radius: 0.2, widestLabel: 0.8 };
const RADIUS = { mostRem: 4.9, ofSpacing: 0.29 };
/** In radii, between centres. It leaves room for an arrow. */
const LEAST_SPACING = 3;
const FRAME_MARGIN_REM = 0.4;
const LARGEST_FONT_REM = 1.3;
/** Up to this many vertices, text is no smaller than the page's own if there is room. */
const FEW = 8;
/** Labels give the variables if they would cover no more than this share of the frame. */
const MOST_COVERED = { wanted: 0.16, captions: 0.26, few: 0.3 };
const ALWAYS_TRY_SPELLING_UP_TO = 12;
/** The sizes that are tried in turn, against the largest. Text gives way less readily than dials do. */
const SHRINKING = [
  { dial: 1, text: 1 },
  { dial: 0.85, text: 0.92 },
  { dial: 0.7, text: 0.82 },
  { dial: 0.6, text: 0.72 },
  { dial: 0.5, text: 0 },
];
/** A rosette may have smaller dials than its style, by this much. */
const ROSETTE_SHRINKING = 0.7;
/** How far a polygon is pulled out of shape to fill its frame. */
const MOST_STRETCH = 1.15;
/** A ring bulges between its vertices. This much of its radius must fit beside the margin for dials and labels. */
const HUB_BULGE = 0.72;
/** Where anchored vertices have less room than this, their shape says more without labels. */
const LEAST_LABELLED_CELL_REM = 5.2;
const SYMMETRY_UP_TO = 30;

export interface Graph {
  subject: Subject;
  vertices: number;
  /** Of vertices that could each be the hub of a ring, the one that is. */
  likelyHub?: number | undefined;
  /** Where each vertex would like to stand, in any units. */
  anchors?: Point[] | undefined;
}

/** Its edges are the needed ones. In a graph of few edges they are all there, and the redundant ones are `faded`. */
export interface Arrangement extends Placing {
  /** The redundant edges that have not shaped the picture. */
  others: Link[];
}

interface Style extends Pick<Placing, "fontSize" | "widest"> {
  radius: number;
  labels: Extent[];
  isLastResort?: boolean;
}

/** The side of the square that each vertex has to itself. */
export function cellOf({ width, height }: Extent, vertices: number): number {
  return Math.sqrt((width * height) / vertices);
}

/** From the most generous to the most frugal. */
function stylesOf({ subject, vertices }: Graph, size: Size): Style[] {
  const cell = cellOf(size, Math.max(vertices, 2.5));
  const largest = Math.min(SHARE_OF_CELL.radius * cell, RADIUS.mostRem * size.rem);
  const styleOf = (scale: (typeof SHRINKING)[number], spelled: boolean): Style => {
    const radius = Math.max(scale.dial * largest, Math.min(LEAST_RADIUS_PX, 1.5 * largest));
    const least = vertices <= FEW && scale.text > 0.8 && cell > 9 * size.rem ? size.rem : leastFontSize(size);
    const fontSize = Math.max(
      least,
      scale.text * Math.min(0.45 * size.rem + 0.25 * largest, LARGEST_FONT_REM * size.rem),
    );
    const widest = spelled ? SHARE_OF_CELL.widestLabel * cell : undefined;
    const labelOf = (vertex: number): Extent => wordingsOf(subject, { fontSize, widest }, vertex)[0] as Extent;
    return { radius, fontSize, widest, labels: Array.from({ length: vertices }, (_, vertex) => labelOf(vertex)) };
  };
  const covered = ({ labels }: Style): number =>
    labels.reduce((sum, { width, height }) => sum + width * height, 0) / (size.width * size.height);
  const spelled = SHRINKING.map((scale) => styleOf(scale, true));
  const named = SHRINKING.map((scale) => styleOf(scale, false));
  const mostCovered = subject.wordings ? MOST_COVERED.captions : MOST_COVERED.wanted;
  const roomy = spelled.filter((style) => covered(style) <= mostCovered);
  const insisting = (styles: Style[]): Style[] => styles.slice(-1).map((style) => ({ ...style, isLastResort: true }));
  if (vertices > ALWAYS_TRY_SPELLING_UP_TO)
    return [...roomy.filter(({ radius }) => radius > 0.8 * largest).slice(-1), ...named, ...insisting(named)];
  const tight = spelled.slice(-1).filter((style) => covered(style) <= MOST_COVERED.few);
  // The search goes on from where it was, so the same size is worth more than one try.
  return [...roomy, ...tight, ...insisting(tight), ...insisting(tight), ...named, ...insisting(named)];
}

function largestOf(labels: Extent[]): Extent {
  return {
    width: Math.max(...labels.map(({ width }) => width)),
    height: Math.max(...labels.map(({ height }) => height)),
  };
}

/** What is left of the frame for the vertices' centres, with the outer labels over and under them, or beside them. */
function innerOf(size: Size, { radius, labels }: Style, labelsAt: "ends" | "sides"): Extent {
  const { width, height } = largestOf(labels);
  const rim = radius + LABEL_GAP + FRAME_MARGIN_REM * size.rem;
  const across = labelsAt === "sides" ? rim + width : Math.max(rim, 0.4 * width);
  const down = labelsAt === "sides" ? rim : rim + height;
  return { width: Math.max(1, size.width - 2 * across), height: Math.max(1, size.height - 2 * down) };
}

/** The rosette's discs for each way of leaving room for its labels, the largest first. */
function fittings({ points, hub }: Rosette, size: Size, style: Style): Disc[][] {
  const bulges = hub === undefined ? [] : [0, 1, 2, 3].map((quarter) => polar(HUB_BULGE, (quarter * Math.PI) / 2));
  const { width, height, centre } = extent([...points, ...bulges]);
  const spacing = Math.min(...points.flatMap((one, at) => points.slice(0, at).map((other) => distance(one, other))));
  const fits = (["ends", "sides"] as const).map((labelsAt) => {
    const inner = innerOf(size, style, labelsAt);
    return { inner, scale: Math.min(inner.width / width, inner.height / height) };
  });
  return fits
    .sort((a, b) => b.scale - a.scale)
    .map((fit) => ({ ...fit, radius: Math.min(style.radius, RADIUS.ofSpacing * spacing * fit.scale) }))
    .filter(({ radius }) => radius >= Math.max(LEAST_RADIUS_PX, ROSETTE_SHRINKING * style.radius))
    .map(({ inner, scale, radius }) => {
      const across = hub === undefined ? Math.min(inner.width / width, MOST_STRETCH * scale) : scale;
      return points.map(({ x, y }) => ({
        // Rounding hides the last digits of a sine, in which browsers differ.
        x: Math.round(size.width / 2 + (x - centre.x) * across),
        y: Math.round(size.height / 2 + (y - centre.y) * scale),
        radius,
      }));
    });
}

function isSpacedOut({ discs }: Placing): boolean {
  const all = [...discs.values()];
  return all.every((one, at) => all.slice(0, at).every((other) => distance(one, other) >= LEAST_SPACING * one.radius));
}

export function arrange(graph: Graph, size: Size): Arrangement {
  const { subject, vertices, anchors } = graph;
  const all = linksOf(Array.from({ length: vertices }, (_, vertex) => subject.variablesOf(vertex)));
  const drawsAll = !isDense({ edges: all.length }) || neededAmong(all, () => 0).length === all.length;
  const symmetries = vertices <= SYMMETRY_UP_TO && !anchors ? symmetriesOf(vertices, all) : [];
  const rosette = drawsAll ? rosetteOf(symmetries, all, graph.likelyHub) : undefined;

  const arrangementOf = (discs: Disc[], links: Link[], style: Style, more: Partial<Placing>): Arrangement => {
    const lengthOf = ({ first, second }: Link): number => distance(discs[first] as Disc, discs[second] as Disc);
    const needed = drawsAll ? neededAmong(all, lengthOf) : links;
    const edges = links.map((link) => ({ ...link, shared: link.shared.length, faded: !needed.includes(link) }));
    const { fontSize, widest } = style;
    const others = all.filter((link) => !links.includes(link));
    return { size, discs: new Map(discs.entries()), edges, others, hasAllEdges: drawsAll, fontSize, widest, ...more };
  };

  let search: Search | undefined;
  const searched = (style: Style): Arrangement => {
    const inner = innerOf(size, style, "ends");
    search ??= new Search({
      vertices,
      links: all,
      drawsAll,
      symmetries,
      anchors,
      frame: size,
      inner,
      radius: style.radius,
    });
    const { discs, links, sides } = search.label(style.radius, style.labels, style.isLastResort === true);
    return arrangementOf(discs, links, style, { sides: new Map(sides.entries()) });
  };

  function* candidates(): Generator<Arrangement> {
    const styles = stylesOf(graph, size);
    const spelled = styles.filter(({ widest }) => widest !== undefined);
    const named = styles.filter(({ widest }) => widest === undefined);
    // In a large rosette the shape says more than the variables do.
    for (const group of rosette && vertices > ALWAYS_TRY_SPELLING_UP_TO ? [styles] : [spelled, named]) {
      for (const style of rosette ? group : [])
        for (const discs of fittings(rosette as Rosette, size, style))
          yield arrangementOf(discs, all, style, { hub: rosette?.hub });
      for (const style of group) yield searched(style);
    }
  }

  const cell = cellOf(size, vertices);
  if (anchors && cell < LEAST_LABELLED_CELL_REM * size.rem) {
    const labels = anchors.map(() => ({ width: 0, height: 0 }));
    return {
      ...searched({ radius: SHARE_OF_CELL.radius * cell, fontSize: leastFontSize(size), labels, isLastResort: true }),
      crowd: [],
    };
  }
  let last: Arrangement | undefined;
  for (last of candidates()) if (isSpacedOut(last) && sceneOf(subject, last).isClean) break;
  return last as Arrangement;
}
