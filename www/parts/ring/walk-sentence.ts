import { counted, listed } from "../../words/english";
import { type Namer, vertexName } from "../../words/names";
import { type Ring, type RingWalk, nodeAt, nodeOfStop } from "./ring";

export function walkSentence(namer: Namer, ring: Ring, walk: RingWalk, stop: number): string {
  const { root, stops, homeAfter, direction } = walk;
  const home = vertexName(root.vertex);
  if (stop === 0) return `Suppose that ${home} takes ${root.row}. Follow its partners round the ring.`;
  const kept = listed(stops[stop] ?? []);
  const laps = stop / ring.length;
  if (laps === 1 && homeAfter === 1) return `Back at ${home} on ${kept}. So this loop does not rule out ${root.row}.`;
  if (laps === 1) return `Back at ${home}, but on ${kept}. So no model has ${root.row} there: it is a phantom.`;
  if (laps === homeAfter)
    return `Back on ${root.row} only after ${counted(laps, "lap")}. A model must return after one.`;
  if (stop === stops.length - 1) return `Back at ${home} on ${kept} again. The walk never returns to ${root.row}.`;
  const node = nodeOfStop(ring, walk, stop);
  const shared = nodeAt(ring, direction > 0 ? node - 1 : node).shared.map((variable) => namer.name(variable));
  const here = vertexName(nodeAt(ring, node).vertex);
  const agree = stops[stop]?.length === 1 ? "agrees" : "agree";
  const before = stops[stop - 1] ?? [];
  const partner = before.length > 2 ? "one of those" : before.join(" or ");
  return `At ${here}, only ${kept} ${agree} with ${partner} on ${listed(shared)}.`;
}
