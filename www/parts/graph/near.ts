// The part of a large graph that is near a step.
import type { Formula } from "../../engine/formula";
import { nearPlacement } from "../../picture/near";
import { type Scene, sceneOf } from "../../picture/scene";
import type { Size } from "../../ui/size";

function neighboursOf({ neededEdges }: Formula, vertex: number): number[] {
  const found: number[] = [];
  for (let index = 0; index < neededEdges.length; index += 3) {
    if (neededEdges[index] === vertex) found.push(neededEdges[index + 1] as number);
    else if (neededEdges[index + 1] === vertex) found.push(neededEdges[index] as number);
  }
  return found;
}

/** One vertex or two, and their neighbours. A single one gets its first neighbour for a partner. */
export function nearScene(formula: Formula, [first = 0, second]: number[], size: Size): Scene {
  const partner = second ?? neighboursOf(formula, first)[0];
  const pair = partner === undefined ? [first] : [first, partner];
  const placement = nearPlacement(formula, pair, (vertex) => neighboursOf(formula, vertex), size);
  return sceneOf(formula, placement);
}
