// Improves a sketch by simulated annealing on a lattice. It counts moves, not time, and uses only exact arithmetic,
// so that every machine draws the same picture.
import { type Extent, mean, type Point } from "./geometry";
import type { Cell, Lattice } from "./lattice";
import type { Link } from "./links";
import type { Mirror } from "./mirror";
import { beside, type Side, SIDES } from "./sides";
import type { Node } from "./segment";
import type { Sketch } from "./sketch";

/** The heat of each round: the most that a move may add to the cost. */
const UNTANGLING = [3, 2.2, 1.6, 1.2, 0.9, 0.7, 0.5, 0.35, 0.2, 0.1];
const LABELLING = [1, 0.7, 0.5, 0.3, 0.15, 0.05, 0];
/** Of all moves, those that take a vertex to its neighbours. */
const JUMPS = 0.2;
/** The farthest that any other move goes, in cells. */
const STRIDE = 2;
/** A vertex tries this many moves in a row, since its present cost then need not be counted again. */
const TRIES = 4;

export class Annealing {
  private readonly twins = new Map<Node, Node>();

  /** @param pickLinks Chooses the edges to draw, given their lengths. */
  constructor(
    readonly sketch: Sketch,
    private readonly lattice: Lattice,
    private readonly pickLinks: (lengthOf: (link: Link) => number) => Link[],
    private readonly random: () => number,
    private mirror?: Mirror,
  ) {
    mirror?.twins.forEach((twin, vertex) => this.twins.set(sketch.at(vertex), sketch.at(twin)));
  }

  /** Puts each vertex on a free cell near its point. Says whether there were enough. */
  startFrom(points: Point[]): boolean {
    const taken = new Set<string>();
    const placed = new Set<Node>();
    for (const [vertex, point] of points.entries()) {
      const node = this.sketch.at(vertex);
      let moves: [Node, Cell][] = [];
      for (let reach = 0; moves.length === 0 && !placed.has(node); reach += 0.1) {
        if (reach > points.length) return false;
        moves = this.movesTo(node, this.near(this.lattice.nearest(point), Math.floor(reach)));
        if (moves.some(([, { column, row }]) => taken.has(`${column},${row}`))) moves = [];
      }
      for (const [moved, cell] of moves) {
        this.put(moved, cell, moved.side);
        taken.add(`${cell.column},${cell.row}`);
        placed.add(moved);
      }
    }
    this.sketch.join(this.pickLinks((link) => this.sketch.detourOf(link)));
    return true;
  }

  untangle(moves: number): void {
    this.anneal(UNTANGLING, moves);
  }

  /** Flips the drawing so that the early vertices are to the left and at the top, where a reader starts. */
  toReadingOrder(): void {
    const { nodes } = this.sketch;
    const leaning = (axis: keyof Cell): number =>
      nodes.reduce((sum, node, vertex) => sum + node[axis] * (1 / (vertex + 1) - 1 / nodes.length), 0);
    const across = leaning("column") > 0 ? -1 : 1;
    const down = leaning("row") > 0 ? -1 : 1;
    for (const node of nodes) this.put(node, { column: across * node.column, row: down * node.row }, node.side);
  }

  /** Lets twins move apart, for labels that the symmetry leaves no room for. */
  dropMirror(): void {
    this.mirror = undefined;
    this.twins.clear();
  }

  /** Gives the vertices this radius and these labels, and moves both until they fit. */
  label(radius: number, labels: Extent[], moves: number): void {
    this.sketch.hasLabels = true;
    this.sketch.nodes.forEach((node, vertex) => {
      const { width = 0, height = 0 } = labels[vertex] ?? {};
      node.radius = radius;
      Object.assign(node.label, { width, height });
    });
    this.fillFrame();
    this.anneal(LABELLING, moves);
    this.fillFrame();
  }

  private fillFrame(): void {
    const { nodes } = this.sketch;
    this.lattice.fitTo(nodes);
    for (const node of nodes) this.put(node, node, node.side);
    for (const node of nodes) for (const side of SIDES) this.trySide(node, side, 0);
  }

  private anneal(heats: number[], moves: number): void {
    const { sketch, random } = this;
    for (const heat of heats) {
      const allowed = (): number => heat * random() * random();
      for (let move = 0; move < moves / heats.length; move += TRIES) {
        const node = this.any(sketch.nodes);
        if (sketch.hasLabels) this.trySide(node, this.any(SIDES), allowed());
        const cost = sketch.costOf(node);
        for (let tries = 0; tries < TRIES; tries++) if (this.tryMove(node, cost, allowed())) break;
      }
      this.tryOtherLinks(heat);
    }
  }

  private any<Item>(items: Item[]): Item {
    return items[Math.floor(this.random() * items.length)] as Item;
  }

  private near({ column, row }: Cell, reach: number): Cell {
    const offset = (): number => Math.floor(this.random() * (2 * reach + 1)) - reach;
    return { column: column + offset(), row: row + offset() };
  }

  private put(node: Node, { column, row }: Cell, side: Side): void {
    node.column = column;
    node.row = row;
    node.x = this.lattice.xOf(column);
    node.y = this.lattice.yOf(row);
    node.side = side;
    for (const segment of node.segments) segment.measure();
    if (this.sketch.hasLabels) node.label = beside(node, side, node.label);
  }

  /** The node's move, with its twin's. There is none if the cell is outside, or would break the symmetry. */
  private movesTo(node: Node, cell: Cell): [Node, Cell][] {
    const twin = this.twins.get(node);
    const negated = this.mirror?.negated ?? [];
    if (twin === node) for (const axis of negated) cell[axis] = 0;
    if (!this.lattice.has(cell)) return [];
    if (!twin || twin === node) return [[node, cell]];
    if (negated.every((axis) => cell[axis] === 0)) return [];
    const opposite = { ...cell };
    for (const axis of negated) opposite[axis] = -cell[axis];
    return [
      [node, cell],
      [twin, opposite],
    ];
  }

  /** `cost` is that of the node where it stands. Says whether it has moved. */
  private tryMove(node: Node, cost: number, allowed: number): boolean {
    const { sketch, random } = this;
    const jumps = node.segments.length > 0 && random() < JUMPS;
    const neighbours = jumps ? node.segments.map(({ from, to }) => (from === node ? to : from)) : [];
    const cell = this.near(jumps ? this.lattice.nearest(mean(neighbours)) : node, STRIDE);
    const moves = this.movesTo(node, cell);
    const occupant = sketch.nodes.find(({ column, row }) => column === cell.column && row === cell.row);
    if (moves.length === 0 || occupant === node) return false;
    if (occupant && occupant !== this.twins.get(node)) {
      const makingWay = this.movesTo(occupant, { column: node.column, row: node.row });
      if (makingWay.length === 0) return false;
      moves.push(...makingWay);
    }

    const before = moves.map(([moved]) => ({ moved, column: moved.column, row: moved.row, side: moved.side }));
    let added = 0;
    for (const [index, [moved, to]] of moves.entries()) {
      added -= index === 0 ? cost : sketch.costOf(moved);
      this.put(moved, to, sketch.hasLabels && random() < 0.5 ? this.any(SIDES) : moved.side);
      added += sketch.costOf(moved, index === moves.length - 1 ? allowed - added : Infinity);
    }
    if (added <= allowed) return true;
    for (const old of before) this.put(old.moved, old, old.side);
    return false;
  }

  private trySide(node: Node, side: Side, allowed: number): void {
    const old = node.side;
    const before = this.sketch.labelCost(node);
    this.put(node, node, side);
    if (this.sketch.labelCost(node) - before >= allowed) this.put(node, node, old);
  }

  private tryOtherLinks(heat: number): void {
    const { sketch } = this;
    const old = sketch.links;
    const before = sketch.total();
    sketch.join(this.pickLinks((link) => sketch.detourOf(link)));
    if (sketch.total() - before > heat * sketch.nodes.length) sketch.join(old);
  }
}
