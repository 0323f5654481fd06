// What is wrong with a picture, by the rules in docs/architecture.md. It shares no geometry with the page.
const SAMPLE_EVERY = 2;
const LEAST_RADIUS = 14;

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const toBox = ({ x, y }, box) =>
  Math.hypot(Math.max(Math.abs(x - box.x) - box.width / 2, 0), Math.max(Math.abs(y - box.y) - box.height / 2, 0));
const meet = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 0.5 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 0.5;

function samples(polyline) {
  return polyline.slice(1).flatMap((to, index) => {
    const from = polyline[index];
    const count = Math.ceil(apart(from, to) / SAMPLE_EVERY);
    const at = (share) => ({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    return Array.from({ length: count }, (_, sample) => at(sample / count));
  });
}

/** `labels` belong to vertices, `tags` do not, and `lines` are the edges and arrows that are not background. */
export function faultsOf({ size, discs, labels, tags, lines, leastFont = 0 }) {
  const faults = [];
  const texts = [...labels, ...tags];
  const points = lines.flatMap(samples);
  const isCutOff = ({ x, y, width, height }) =>
    Math.abs(2 * x - size.width) + width > size.width + 1 || Math.abs(2 * y - size.height) + height > size.height + 1;
  for (const [index, text] of texts.entries()) {
    const what = text.text ?? `the label of vertex ${text.vertex + 1}`;
    const own = discs.get(text.vertex);
    const gap = (disc) => toBox(disc, text) - disc.radius;
    const others = [...discs.values()].filter((disc) => disc !== own);
    if (text.fontSize < leastFont) faults.push(`${what} is too small`);
    if (isCutOff(text)) faults.push(`${what} is cut off`);
    if (texts.slice(0, index).some((other) => meet(text, other))) faults.push(`${what} covers text`);
    if ([...discs.values()].some((disc) => gap(disc) < 0)) faults.push(`${what} covers a vertex`);
    if (own && others.some((disc) => gap(disc) < gap(own))) faults.push(`${what} is nearer to another vertex`);
    if (own && points.some((point) => toBox(point, text) === 0)) faults.push(`a line runs through ${what}`);
  }
  for (const [vertex, disc] of discs) {
    const what = `vertex ${vertex + 1}`;
    const touches = (other) => other !== disc && apart(disc, other) < disc.radius + other.radius;
    if (disc.radius < LEAST_RADIUS) faults.push(`${what} is too small`);
    if (isCutOff({ ...disc, width: 2 * disc.radius, height: 2 * disc.radius })) faults.push(`${what} is cut off`);
    if ([...discs.values()].some(touches)) faults.push(`${what} covers another`);
    if (points.some((point) => apart(point, disc) < disc.radius)) faults.push(`a line runs through ${what}`);
  }
  return faults;
}

export function crossingsOf(edges) {
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const pieces = ({ polyline }) => polyline.slice(1).map((to, index) => [polyline[index], to]);
  const cross = (one, other) =>
    pieces(one).some(([a, b]) =>
      pieces(other).some(([c, d]) => side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b)),
    );
  return edges.flatMap((one, index) => edges.slice(0, index).filter((other) => cross(one, other))).length;
}
