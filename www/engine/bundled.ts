// The examples' texts. A link to another formula does without them.
import cascade from "../../examples/cascade.cnf";
import deadEnd from "../../examples/dead-end.cnf";
import figure4 from "../../examples/figure-4.cnf";
import heawood from "../../examples/heawood.cnf";
import knights from "../../examples/knights.txt";
import ladder from "../../examples/ladder.cnf";
import liars from "../../examples/liars.txt";
import mixedWidths from "../../examples/mixed-widths.cnf";
import paper from "../../examples/paper.cnf";
import parity from "../../examples/parity.cnf";
import petersen from "../../examples/petersen.cnf";
import pigeons from "../../examples/pigeons.cnf";
import refuted from "../../examples/refuted.cnf";
import smallest from "../../examples/smallest.cnf";
import straightRing from "../../examples/straight-ring.cnf";
import threeRules from "../../examples/three-rules.txt";
import timetable from "../../examples/timetable.txt";
import twistedRing from "../../examples/twisted-ring.cnf";
import utility from "../../examples/utility.cnf";
import whodunnit from "../../examples/whodunnit.txt";
import wumpus from "../../examples/wumpus.txt";
import { type ExampleName, EXAMPLES } from "./examples";
import { Formula } from "./formula";

const FILES: Record<ExampleName, string> = {
  whodunnit,
  "three-rules": threeRules,
  liars,
  knights,
  wumpus,
  timetable,
  paper,
  "figure-4": figure4,
  cascade,
  refuted,
  "mixed-widths": mixedWidths,
  "twisted-ring": twistedRing,
  "straight-ring": straightRing,
  smallest,
  "dead-end": deadEnd,
  parity,
  utility,
  petersen,
  heawood,
  ladder,
  pigeons,
};

export function example(name: ExampleName): Formula {
  const { title, isTyped } = EXAMPLES[name];
  return Formula.builtIn({ title, content: FILES[name], encoding: isTyped && "direct", example: name });
}
