// A chip is a variable's button in the graph. It stands on each edge that shares the variable, or else beside its vertex.
import { type Box, cheapest, clamp, type Extent, type Point } from "../../engine/layout/geometry";
import { Placer } from "../../picture/placer";
import { along } from "../../picture/polyline";
import { leastFontSize, type Scene, sharedBy, type Subject } from "../../picture/scene";
import { shortName, textWidth } from "../../picture/text";

/** `answer` is the space after a name for its value. */
const CHIP_EM = { answer: 1.6, height: 1.55, dot: 1.3, gap: 0.15 };
/** A place with this many faults covers a vertex or other text. */
const COVERING_FAULTS = 10;

export interface Chip extends Box {
  variable: number;
  fontSize: number;
  /** Without its name a chip is a dot, which shows only the value. */
  isNamed: boolean;
}

type Style = Pick<Chip, "fontSize" | "isNamed">;

/** Variables whose chips form one block, and the places where that block could go. */
interface Group {
  variables: number[];
  places: (placer: Placer, block: Extent) => Iterable<Box>;
}

function groupsOf(subject: Subject, { edges, discs }: Scene): { onEdges: Group[]; byVertices: Group[] } {
  const onEdges = edges.map(({ first, second, polyline }): Group => ({
    variables: sharedBy(subject, first, second),
    places: (placer, block) => placer.on(polyline, block, 0),
  }));
  const shared = new Set(onEdges.flatMap(({ variables }) => variables));
  const byVertices = Array.from(discs, ([vertex, disc]): Group => ({
    variables: subject.variablesOf(vertex).filter((variable) => !shared.has(variable)),
    places: (placer, block) => placer.around(disc, [block]),
  }));
  return { onEdges, byVertices: byVertices.filter(({ variables }) => variables.length > 0) };
}

/** The group's chips in a column or a row. There are none if neither fits. */
function place(subject: Subject, placer: Placer, { variables, places }: Group, style: Style): Chip[] {
  const { fontSize, isNamed } = style;
  const height = (isNamed ? CHIP_EM.height : CHIP_EM.dot) * fontSize;
  const longestName = Math.max(...variables.map((variable) => textWidth(shortName(subject, variable), fontSize)));
  const width = isNamed ? longestName + CHIP_EM.answer * fontSize : height;
  const gap = CHIP_EM.gap * fontSize;
  const down = { x: 0, y: height + gap };
  const across = { x: width + gap, y: 0 };
  const others = variables.length - 1;
  const free = [down, across].flatMap((step) => {
    const block = { width: width + others * step.x, height: height + others * step.y };
    return [...places(placer, block)]
      .filter((spot) => placer.faultsOf(spot) < COVERING_FAULTS)
      .map((spot) => ({ spot, step }));
  });
  // With a margin, so that a chip keeps away from where its edge crosses another.
  const best = cheapest(free, ({ spot }) =>
    placer.faultsOf({ ...spot, width: spot.width + fontSize, height: spot.height + fontSize }),
  );
  if (!best) return [];
  const { spot, step } = best;
  placer.taken.push(spot);
  return variables.map((variable, index) => {
    const offset = index - others / 2;
    return { ...style, variable, x: spot.x + offset * step.x, y: spot.y + offset * step.y, width, height };
  });
}

/** Tries ever smaller chips until every edge has its own. The last try is dots that may cover labels. */
export function chipsOf(subject: Subject, scene: Scene): Chip[] {
  const { onEdges, byVertices } = groupsOf(subject, scene);
  const least = leastFontSize(scene.size);
  const labels = [...scene.labels.values()];
  const attempts = [
    { fontSize: Math.max(scene.fontSize, least), isNamed: true, avoided: labels },
    { fontSize: least, isNamed: true, avoided: labels },
    { fontSize: least, isNamed: false, avoided: labels },
    { fontSize: least, isNamed: false, avoided: [] },
  ];
  const polylines = scene.edges.map(({ polyline }) => polyline);
  let chips: Chip[] = [];
  for (const { avoided, ...style } of attempts) {
    const placer = new Placer(scene.size, [...scene.discs.values()], polylines, [...avoided]);
    const placed = onEdges.map((group) => place(subject, placer, group, style));
    // A dot that is on no edge would not say which variable it is.
    const beside = byVertices.flatMap((group) => place(subject, placer, group, { ...style, isNamed: true }));
    chips = [...placed.flat(), ...beside];
    if (placed.every(({ length }) => length > 0)) break;
  }
  return chips;
}

/** The middle of an edge that shares the variable, or else the top of a vertex that has it. */
function homeOf(subject: Subject, { edges, discs }: Scene, variable: number): Point | undefined {
  const edge = edges.find(({ first, second }) => sharedBy(subject, first, second).includes(variable));
  if (edge) return along(edge.polyline, 0.5);
  const [, disc] = [...discs].find(([vertex]) => subject.variablesOf(vertex).includes(variable)) ?? [];
  return disc && { x: disc.x, y: disc.y - 2 * disc.radius };
}

/** The chips, with one that names the variable of a hint. It comes last, as it may have to cover others. */
export function withHint(subject: Subject, scene: Scene, chips: Chip[], variable: number): Chip[] {
  const own = chips.filter((chip) => chip.variable === variable);
  const at = own[0] ?? homeOf(subject, scene, variable);
  if (!at || own.some(({ isNamed }) => isNamed)) return chips;
  const fontSize = leastFontSize(scene.size);
  const width = textWidth(shortName(subject, variable), fontSize) + CHIP_EM.answer * fontSize;
  const height = CHIP_EM.height * fontSize;
  const x = clamp(at.x, width / 2, scene.size.width - width / 2);
  const y = clamp(at.y, height / 2, scene.size.height - height / 2);
  return [...chips.filter((chip) => chip !== at), { variable, x, y, width, height, fontSize, isNamed: true }];
}
