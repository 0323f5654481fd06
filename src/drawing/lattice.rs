//! The points on which vertices may stand. They line up, so edges come out level and spacing even.

use super::geometry::{Point, Rect};

/// Room for this many times as many vertices leaves the search free to move them.
const SLACK: f32 = 1.25;
/// Even the smallest graph has room for this many vertices.
const FEWEST_PLACES: f32 = 4.0;
/// A usual edge's length, in columns and in rows. Two rows and one column then make a nearly equilateral triangle.
const CELLS_PER_EDGE: Point = Point { x: 2.0, y: 2.25 };
/// How far a finished drawing is stretched to fill the frame.
const MOST_STRETCH: f32 = 1.4;

/// A column and a row, counted from the middle of the frame.
pub type Cell = [i32; 2];

pub struct Lattice {
    /// The part of the frame that the vertices' centres may take.
    inner: Rect,
    /// Where the cell `[0, 0]` is.
    origin: Point,
    /// From one column to the next, and from one row to the next.
    pitch: Point,
    longest: f32,
    /// How long an edge should be.
    pub length: f32,
}

/// Halves go up. Unlike [`f32::round`], wasm has this built in.
fn round(value: f32) -> f32 {
    (value + 0.5).floor()
}

impl Lattice {
    /// `frame` and `inner` are sizes, and no edge should be longer than `longest`.
    pub fn new(frame: Point, inner: Point, vertices: usize, longest: f32) -> Self {
        // This solves (width / length + 1)(height / length + 1) = places.
        let gaps = (vertices as f32 * SLACK).max(FEWEST_PLACES) - 1.0;
        let sum = inner.x + inner.y;
        let length = ((sum + (sum * sum + 4.0 * gaps * inner.x * inner.y).sqrt()) / (2.0 * gaps)).min(longest);
        // An even number of steps puts a line of cells in the middle.
        let pitch = |extent: f32, cells_per_edge: f32| {
            let steps_each_way = round(cells_per_edge * extent / length / 2.0).max(1.0);
            extent / (2.0 * steps_each_way)
        };
        let origin = frame * 0.5;
        Self {
            inner: Rect { centre: origin, half_size: inner * 0.5 },
            origin,
            pitch: Point { x: pitch(inner.x, CELLS_PER_EDGE.x), y: pitch(inner.y, CELLS_PER_EDGE.y) },
            longest,
            length,
        }
    }

    pub fn point(&self, [column, row]: Cell) -> Point {
        self.origin + Point { x: column as f32 * self.pitch.x, y: row as f32 * self.pitch.y }
    }

    pub fn has(&self, cell: Cell) -> bool {
        const TOLERANCE: f32 = 0.5;
        self.inner.is_within(TOLERANCE, self.point(cell))
    }

    pub fn nearest(&self, point: Point) -> Cell {
        let offset = point - self.origin;
        [round(offset.x / self.pitch.x) as i32, round(offset.y / self.pitch.y) as i32]
    }

    /// Shifts and stretches the lattice, so that these cells are in the middle of the frame and fill more of it.
    pub fn fit_to(&mut self, cells: &[Cell]) {
        let fitted = |axis: usize, pitch: f32, half_size: f32| {
            let along = || cells.iter().map(|cell| cell[axis]);
            let least = along().min().unwrap_or(0) as f32;
            let most = along().max().unwrap_or(0) as f32;
            let filling = 2.0 * half_size / (most - least).max(1.0);
            let pitch = filling.min(self.longest / CELLS_PER_EDGE.x).min(MOST_STRETCH * pitch).max(pitch);
            (pitch, pitch * (least + most) / 2.0)
        };
        let (across, middle_x) = fitted(0, self.pitch.x, self.inner.half_size.x);
        let (down, middle_y) = fitted(1, self.pitch.y, self.inner.half_size.y);
        self.pitch = Point { x: across, y: down };
        self.origin = self.inner.centre - Point { x: middle_x, y: middle_y };
    }
}
