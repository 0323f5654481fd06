// A map's graph follows its board: each region's vertices stand together, where the region lies.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { mean, svgPoint } from "../../engine/layout/geometry";
import { type MapName, REGIONS } from "../../engine/puzzles/puzzle";
import { Placer } from "../../picture/placer";
import { discOf, type Scene } from "../../picture/scene";
import { tagOf } from "../../picture/wording";
import "./map-graph.css";
import { anchorsOf, regionsOf } from "./regions";
import { SmallGraph, type ViewProps } from "./whole-graph";

/** So few vertices are clearest in their own shape. */
const FOLLOWS_BOARD_FROM = 7;
/** A region's patch reaches this far beyond its vertices, in pixels. */
const PATCH_MARGIN = 7;
/** A region's name: its size against a label's, and how many half lines it may stand from the region's middle. */
const NAME = { scale: 1.35, steps: 7 };

function Patches({ scene, names, regions }: { scene: Scene; names: string[]; regions: number[][] }): JSX.Element {
  const polylines = scene.edges.map(({ polyline }) => polyline);
  const placer = new Placer(scene.size, [...scene.discs.values()]);
  placer.taken.push(...scene.labels.values(), ...scene.edges.flatMap(({ label }) => label ?? []));
  const patch = (name: string, region: number): JSX.Element | false => {
    const isOwn = (vertex: number): boolean => regions[vertex]?.join() === String(region);
    const discs = [...scene.discs.keys()].filter(isOwn).map((vertex) => discOf(scene, vertex));
    if (discs.length === 0) return false;
    const inside = scene.edges.filter(({ first, second }) => isOwn(first) && isOwn(second));
    const lines = inside.map(
      ({ first, second }) => `M${svgPoint(discOf(scene, first))}L${svgPoint(discOf(scene, second))}`,
    );
    const dots = discs.map((disc) => `M${svgPoint(disc)}h0`);
    const shape = tagOf(name, NAME.scale * scene.fontSize, true);
    const spots = placer.near([mean(discs)], shape, NAME.steps);
    const tag = placer.takeBest(spots, undefined, new Placer(scene.size, [], polylines));
    return (
      <g key={name}>
        <path d={[...lines, ...dots].join("")} stroke-width={2 * (discOf(scene, 0).radius + PATCH_MARGIN)} />
        <text x={tag.x} y={tag.y} font-size={tag.fontSize}>
          {name}
        </text>
      </g>
    );
  };
  return <g class="regions">{names.map(patch)}</g>;
}

export function MapGraph({ map, ...props }: ViewProps & { map: MapName }): JSX.Element {
  const { formula } = props.player;
  const regions = useMemo(() => regionsOf(formula), [formula]);
  if (regions.length < FOLLOWS_BOARD_FROM) return <SmallGraph {...props} />;
  const anchors = anchorsOf(regions, map);
  const ground = (scene: Scene): JSX.Element => <Patches scene={scene} names={REGIONS[map]} regions={regions} />;
  return <SmallGraph {...props} anchors={anchors} ground={ground} />;
}
