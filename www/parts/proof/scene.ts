// All that a panel draws at a moment, with its place: edges, arrows, labels and tags.
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import { type Box, type Disc, distance, distanceToBox } from "../../engine/layout/geometry";
import type { Edge } from "../../engine/stepper";
import type { Story, StoryTable } from "../../engine/workers/proofs";
import { type Polyline, meetsBox, route, routerFor, straight } from "../../picture/polyline";
import { placeOnArrow, Placer } from "../../picture/placer";
import { discOf, edgeFontSize, leastFontSize } from "../../picture/scene";
import { shortName, shortNames } from "../../picture/text";
import { type Label, nameOnly, sharedTag, fullWordings, type Tag, tagOf, type Wording } from "../../picture/wording";
import type { Namer } from "../../words/names";
import { type Application, applicationsOf } from "./flow";
import { actorsOf, mergesOf, type Moment, tableAt, type Tables } from "./moment";
import type { Plan } from "./plan-shape";
import { captionsOf, neededBetween } from "./tables";

const LONGEST_TAG = 18;
/** A dot's radius: in ems if it is named, and otherwise as a share of its vertex's. */
const DOT_RADIUS = { ems: 1.1, share: 0.36 };
const DOT_GAP = 2;
/** A tag on a line leaves this many ems of the line on show. */
const BARE_LINE_EM = 2;

interface Stroke {
  polyline: Polyline;
  /** It is background: it cuts across a flow, or runs under the step's words. */
  faint: boolean;
}

interface ProofArrow extends Stroke {
  application: Application;
  when: "past" | "now" | "ahead";
}

/** Where a vertex stood until it was merged. */
export interface Dot extends Disc {
  vertex: number;
  /** That of its name, or 0 if there is no room for one. */
  fontSize: number;
}

export interface ProofScene {
  vertices: Tables;
  dots: Dot[];
  links: (Edge & Stroke)[];
  arrows: ProofArrow[];
  labels: Label[];
  /** What the current application passes on. */
  packet: Tag | undefined;
  tags: (Tag & { about: "edge" | "past" | "note" })[];
}

/** What an application passes on, in as few signs as will do. */
function message(namer: Namer, { variables, rows, says }: StoryTable): string {
  const [row] = rows;
  if (row && rows.length === 1 && variables.length <= 2)
    return variables.map((variable, column) => `${shortName(namer, variable)} = ${row.charAt(column)}`).join(", ");
  return says && says.length <= LONGEST_TAG ? says : shortNames(namer, variables);
}

const keyOf = (one: number, other: number): string => `${Math.min(one, other)},${Math.max(one, other)}`;

/** The formula's own vertices leave a dot, unless another vertex now stands there. */
function dotsOf({ path }: Moment, plan: Plan, discs: Disc[]): Dot[] {
  const merges = plan.hasMergeTree ? mergesOf(path) : [];
  const wasMade = new Set(merges.map(({ merged }) => merged));
  const fontSize = plan.captioned ? leastFontSize(plan.size) : 0;
  return merges
    .flatMap(({ first, second }) => [first, second])
    .filter((vertex) => !wasMade.has(vertex))
    .map((vertex) => ({ ...discOf(plan, vertex), vertex, fontSize }))
    .map((dot) => ({ ...dot, radius: fontSize > 0 ? DOT_RADIUS.ems * fontSize : DOT_RADIUS.share * dot.radius }))
    .filter((dot) => discs.every((disc) => distance(dot, disc) > dot.radius + disc.radius + DOT_GAP));
}

function linesOf(moment: Moment, plan: Plan, vertices: Tables): Pick<ProofScene, "links" | "arrows"> {
  const { flow, size } = plan;
  const discs = [...vertices.keys()].map((vertex) => discOf(plan, vertex));
  const router = routerFor(size, discs);
  const routeOf = (from: number, to: number): Polyline =>
    vertices.size > VERTICES_UP_TO.arranged
      ? straight(discOf(plan, from), discOf(plan, to))
      : route(router, discOf(plan, from), discOf(plan, to));

  // An arrow stays for as long as both its ends do, so that the last picture of a case tells its whole story.
  const own = moment.path.filter((frame) => frame.case === moment.case);
  const made = new Set(applicationsOf(flow || moment.case > 0 ? own : moment.path));
  const arrows = (flow?.applications ?? [...made])
    .filter(({ source, target }) => vertices.has(source) && vertices.has(target))
    .map((application): ProofArrow => {
      const isNow = application === moment.frame?.act;
      const otherwise = made.has(application) ? "past" : "ahead";
      return {
        application,
        polyline: routeOf(application.source, application.target),
        when: isNow ? "now" : otherwise,
        faint: !isNow && flow?.strays.includes(application) === true,
      };
    });
  const underArrows = new Set(arrows.map(({ application }) => keyOf(application.source, application.target)));
  const lengthOf = (first: number, second: number): number => distance(discOf(plan, first), discOf(plan, second));
  const links = (flow ? [] : neededBetween(vertices, lengthOf))
    .filter(({ first, second }) => !underArrows.has(keyOf(first, second)))
    .map((link) => ({ ...link, polyline: routeOf(link.first, link.second), faint: false }));
  return { links, arrows };
}

/** From the fullest to the barest. */
function wordingsOf(namer: Namer, moment: Moment, plan: Plan, vertex: number, isActor: boolean): Wording[] {
  const name = nameOnly(namer, vertex, plan.fontSize);
  if (!isActor && !plan.captioned && !plan.flow) return [name];
  const { variables: own = [], rows = [], says = "" } = moment.tables.get(vertex) ?? {};
  const act = moment.frame?.act;
  const variables = [...own, ...(act?.kind === "merge" && act.merged === vertex ? act.forgotten : [])];
  // An empty vertex shows what it said last, which is one half of the contradiction.
  const said = moment.before.get(vertex)?.says;
  const lastWords = said ? `said ${said}` : "";
  const meaning = rows.length > 0 ? says : lastWords;
  const sizes = [...new Set([plan.fontSize, Math.min(plan.fontSize, plan.size.rem), leastFontSize(plan.size)])];
  const captions = sizes.flatMap((fontSize) => captionsOf(namer, vertex, variables, meaning, fontSize));
  const full = sizes.flatMap((fontSize) => fullWordings(namer, vertex, variables, fontSize));
  if (isActor) return [...captions, ...full];
  return plan.captioned ? [...captions, ...full, name] : [...full, name];
}

export function proofScene(namer: Namer, story: Story, moment: Moment, plan: Plan): ProofScene {
  const { size, fontSize } = plan;
  const drawn = [...plan.discs.keys()].filter((vertex) => moment.tables.has(vertex));
  const vertices = new Map(drawn.map((vertex) => [vertex, moment.tables.get(vertex) as StoryTable]));
  const discs = drawn.map((vertex) => discOf(plan, vertex));
  const { links, arrows } = linesOf(moment, plan, vertices);
  const lines: Stroke[] = [...links, ...arrows];
  const now = arrows.find(({ when }) => when === "now");
  const polylines = lines.filter(({ faint }) => !faint).map(({ polyline }) => polyline);
  const placer = new Placer(size, discs, polylines);

  const tags: ProofScene["tags"] = [];
  if (plan.note) {
    const shape = tagOf(plan.note, leastFontSize(size), true);
    const corners = [size.width / 2, shape.width / 2].map((x) => ({ ...shape, x, y: size.height - shape.height / 2 }));
    tags.push({ ...placer.takeBest(corners), about: "note" });
  }

  // Words that find no free place may lie over any line but the step's arrow, and that line turns faint.
  const overLines = new Placer(size, discs, now && [now.polyline], placer.taken);
  const fadeLinesUnder = <Spot extends Box>(box: Spot): Spot => {
    for (const line of lines) if (line !== now && meetsBox(line.polyline, box)) line.faint = true;
    return box;
  };
  const isActor = (vertex: number): boolean =>
    actorsOf(moment.frame).includes(vertex) || vertices.get(vertex)?.rows.length === 0;
  const labelOf = (vertex: number): Label[] => {
    const disc = discOf(plan, vertex);
    const wordings = wordingsOf(namer, moment, plan, vertex, isActor(vertex));
    const spots = [...placer.around(disc, wordings, plan.sides?.get(vertex))];
    const label = placer.takeFree(spots, disc);
    if (label) return [label];
    const fallback = isActor(vertex)
      ? overLines.takeBest(spots, disc, placer)
      : overLines.takeFree(spots.toReversed(), disc);
    return fallback ? [fadeLinesUnder(fallback)] : [];
  };
  const labels = drawn.filter(isActor).flatMap(labelOf);
  const tagFor = ({ application }: ProofArrow): string => message(namer, tableAt(story, application.allows));
  const packet = now && fadeLinesUnder(placeOnArrow(overLines, now.polyline, tagOf(tagFor(now), fontSize)));
  labels.push(...drawn.filter((vertex) => !isActor(vertex)).flatMap(labelOf));

  // What a vertex says matters more than where another stood.
  const dots = dotsOf(moment, plan, discs).filter(
    (dot) => dot.fontSize === 0 || placer.taken.every((box) => distanceToBox(dot, box) > dot.radius),
  );
  for (const { x, y, radius } of dots) placer.taken.push({ x, y, width: 2 * radius, height: 2 * radius });

  const tagLine = ({ polyline, faint }: Stroke, shape: Omit<Tag, "x" | "y">, about: "edge" | "past"): void => {
    const tag = faint
      ? undefined
      : placer.takeFree(placer.on(polyline, shape, BARE_LINE_EM * shape.fontSize), undefined, polyline);
    if (tag) tags.push({ ...tag, about });
  };
  const small = edgeFontSize(plan);
  for (const arrow of arrows) if (arrow.when === "past") tagLine(arrow, tagOf(tagFor(arrow), small, true), "past");
  if (plan.captioned) for (const link of links) tagLine(link, sharedTag(namer, link.shared, small), "edge");
  return { vertices, dots, links, arrows, labels, packet, tags };
}
