// The points on which a small graph's vertices may stand. They line up, so edges come out level and spacing even.
import { clamp, extent, type Extent, type Point } from "./geometry";

/** Room for this many more vertices than there are leaves the search free to move them. */
const SLACK = 1.25;
/** A usual edge's length, in columns and in rows. Two rows and one column then make a nearly equilateral triangle. */
const CELLS_PER_EDGE = { across: 2, down: 2.25 };
/** How far a finished drawing is stretched to fill the frame. */
const MOST_STRETCH = 1.4;

export interface Cell {
  column: number;
  row: number;
}

export class Lattice {
  /** How long an edge is when the vertices are spread evenly. */
  readonly length: number;
  private pitch: Point;
  /** Where column 0 and row 0 are. */
  private origin: Point;

  /** @param inner The part of the frame, round its centre, that the vertices' centres may take. */
  constructor(
    private readonly frame: Extent,
    private readonly inner: Extent,
    vertices: number,
    private readonly longest: number,
  ) {
    const { width, height } = inner;
    // This solves (width / length + 1)(height / length + 1) = places.
    const places = Math.max(vertices * SLACK, 4);
    const sum = width + height;
    const even = (sum + Math.sqrt(sum * sum + 4 * (places - 1) * width * height)) / (2 * (places - 1));
    this.length = Math.min(even, longest);
    const columns = 2 * Math.max(1, Math.round((CELLS_PER_EDGE.across * width) / this.length / 2));
    const rows = 2 * Math.max(1, Math.round((CELLS_PER_EDGE.down * height) / this.length / 2));
    this.pitch = { x: width / columns, y: height / rows };
    this.origin = { x: frame.width / 2, y: frame.height / 2 };
  }

  xOf(column: number): number {
    return this.origin.x + column * this.pitch.x;
  }

  yOf(row: number): number {
    return this.origin.y + row * this.pitch.y;
  }

  has({ column, row }: Cell): boolean {
    const across = Math.abs(2 * this.xOf(column) - this.frame.width);
    const down = Math.abs(2 * this.yOf(row) - this.frame.height);
    return across <= this.inner.width + 1 && down <= this.inner.height + 1;
  }

  nearest({ x, y }: Point): Cell {
    const column = Math.round((x - this.origin.x) / this.pitch.x);
    const row = Math.round((y - this.origin.y) / this.pitch.y);
    return { column, row };
  }

  /** The points, stretched to fill the lattice. */
  spread(points: Point[]): Point[] {
    const { width, height, centre } = extent(points);
    return points.map(({ x, y }) => ({
      x: this.frame.width / 2 + ((x - centre.x) * this.inner.width) / Math.max(width, height / 4, 1e-6),
      y: this.frame.height / 2 + ((y - centre.y) * this.inner.height) / Math.max(height, width / 4, 1e-6),
    }));
  }

  /** Shifts and stretches the lattice, so that these cells are in the middle of the frame and fill more of it. */
  fitTo(cells: Cell[]): void {
    const { width, height, centre } = extent(cells.map(({ column, row }) => ({ x: column, y: row })));
    const stretched = (pitch: number, room: number, span: number): number =>
      clamp(Math.min(room / (span || 1), this.longest / CELLS_PER_EDGE.across), pitch, MOST_STRETCH * pitch);
    this.pitch = {
      x: stretched(this.pitch.x, this.inner.width, width),
      y: stretched(this.pitch.y, this.inner.height, height),
    };
    this.origin = {
      x: this.frame.width / 2 - centre.x * this.pitch.x,
      y: this.frame.height / 2 - centre.y * this.pitch.y,
    };
  }
}
