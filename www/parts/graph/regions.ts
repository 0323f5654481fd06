// Which regions of a map each vertex is about, and so where it should stand.
import type { Formula } from "../../engine/formula";
import { mean, ORIGIN, type Point } from "../../engine/layout/geometry";
import type { MapName } from "../../engine/puzzles/puzzle";
import { CHARTS } from "../board/atlas";

export function regionsOf(formula: Formula): number[][] {
  const candidates = formula.source.puzzle?.candidates ?? [];
  const regionOf = new Map(candidates.flatMap((own, region) => own.map((literal) => [Math.abs(literal), region])));
  return Array.from({ length: formula.summary.vertices }, (_, vertex) => [
    ...new Set(formula.variablesOf(vertex).flatMap((variable) => regionOf.get(variable) ?? [])),
  ]);
}

/** A border's vertices belong halfway between its two regions. */
export function anchorsOf(regions: number[][], map: MapName): Point[] {
  return regions.map((own) => mean(own.map((region) => CHARTS[map].regions[region]?.badge ?? ORIGIN)));
}
