//! Simulated annealing, with threshold acceptance. Early on a move may make it worse, and in the end none may.

use super::geometry::Point;
use super::lattice::Cell;
use tsify::Tsify;

use super::edges::Edges;
use super::sketch::{CROSSING, LABELLING_CROSSING, Sketch};
use crate::random::Random;

/// The temperature of each round: the most that a move may add to the cost.
const UNTANGLING: [f32; 11] = [4.0, 2.8, 2.0, 1.5, 1.2, 0.9, 0.7, 0.5, 0.35, 0.2, 0.1];
const LABELLING: [f32; 7] = [1.0, 0.7, 0.5, 0.3, 0.15, 0.05, 0.0];
/// One move in so many takes a vertex to the middle of its neighbours.
const JUMP_ONE_IN: u32 = 5;
/// The farthest that a move goes from there, or from where the vertex stands, in cells.
const STRIDE: u32 = 2;
/// A vertex tries this many moves in a row, since its present cost then need not be counted again.
const TRIES: u32 = 4;
/// A vertex tries this many cells for its start, ever farther from its point.
const STARTING_TRIES: u32 = 400;
/// After this many of those tries, it looks one cell farther.
const TRIES_PER_DISTANCE: u32 = 16;
/// One move takes a vertex, its twin, the vertex in its way and that one's twin.
const MOST_MOVED: usize = 4;

/// For each vertex, the one that must stand opposite it.
#[derive(Default, Tsify)]
pub struct Mirror {
    /// Empty if there is no mirror.
    pub twins: Vec<u32>,
    /// Whether a twin's column is negated, and whether its row is.
    pub negated: [bool; 2],
}

pub struct Annealing {
    pub sketch: Sketch,
    pub mirror: Mirror,
    /// The indices of the edges that are drawn.
    pub drawn: Vec<usize>,
    edges: Edges,
    /// Whether all edges are drawn. Otherwise the needed ones are chosen again as the vertices move.
    draws_all: bool,
    random: Random,
    /// The vertices of the move that is being tried, with their new cells.
    moves: Vec<(usize, Cell)>,
}

impl Annealing {
    pub fn new(sketch: Sketch, edges: Edges, draws_all: bool, seed: u32) -> Self {
        let random = Random::new(seed.into());
        Self { sketch, mirror: Mirror::default(), drawn: Vec::new(), edges, draws_all, random, moves: Vec::new() }
    }

    /// Starts each vertex on a free cell near its point. Gives the untidiness, which is infinite if there was no room.
    pub fn untangle(&mut self, points: &[Point], moves: u32) -> f32 {
        let mut placed: Vec<(usize, Cell)> = Vec::new();
        for (vertex, &point) in points.iter().enumerate() {
            let mut tries = 0;
            while placed.iter().all(|&(other, _)| other != vertex) {
                if tries > STARTING_TRIES {
                    return f32::INFINITY;
                }
                let cell = self.near(self.sketch.lattice.nearest(point), tries / TRIES_PER_DISTANCE);
                self.moves.clear();
                if self.plan(vertex, cell) && placed.iter().all(|&(_, taken)| taken != self.moves[0].1) {
                    placed.extend_from_slice(&self.moves);
                }
                tries += 1;
            }
        }
        placed.into_iter().for_each(|(vertex, cell)| self.sketch.put(vertex, cell, 0));
        self.draw(self.best_edges());
        self.anneal(&UNTANGLING, moves);
        self.sketch.untidiness()
    }

    /// Flips the drawing so that the early vertices are to the left and at the top, where a reader starts.
    pub fn flip_to_reading_order(&mut self) {
        let count = self.sketch.cells.len();
        let sign = |axis: usize| {
            // The first vertices weigh most, and the last nothing.
            let weighted =
                |(vertex, cell): (usize, &Cell)| cell[axis] as f32 * (1.0 / (vertex + 1) as f32 - 1.0 / count as f32);
            if self.sketch.cells.iter().enumerate().map(weighted).sum::<f32>() > 0.0 { -1 } else { 1 }
        };
        let (across, down) = (sign(0), sign(1));
        for vertex in 0..count {
            let [column, row] = self.sketch.cells[vertex];
            self.sketch.put(vertex, [across * column, down * row], 0);
        }
    }

    /// Moves the vertices, and their labels among their spots, until they fit.
    ///
    /// As a last resort it gives up the symmetry, and adds crossings.
    pub fn label(&mut self, moves: u32, is_last_resort: bool) {
        self.sketch.crossing_cost = if is_last_resort { CROSSING } else { LABELLING_CROSSING };
        if is_last_resort {
            self.mirror = Mirror::default();
        }
        self.fill_frame();
        self.anneal(&LABELLING, moves);
        self.fill_frame();
    }

    fn fill_frame(&mut self) {
        let count = self.sketch.nodes.len();
        self.sketch.lattice.fit_to(&self.sketch.cells);
        for vertex in 0..count {
            self.sketch.put(vertex, self.sketch.cells[vertex], self.sketch.nodes[vertex].spot);
        }
        for vertex in 0..count {
            (0..self.sketch.nodes[vertex].spots.len()).for_each(|spot| self.try_spot(vertex, spot, 0.0));
        }
    }

    fn anneal(&mut self, temperatures: &[f32], moves: u32) {
        for &temperature in temperatures {
            for _ in 0..moves / temperatures.len() as u32 / TRIES {
                let vertex = self.below(self.sketch.nodes.len());
                // The product of two fractions is mostly small, so few moves may add the whole temperature.
                let allowed = temperature * self.fraction() * self.fraction();
                if !self.sketch.nodes[vertex].spots.is_empty() {
                    let spot = self.any_spot(vertex);
                    self.try_spot(vertex, spot, allowed);
                }
                let cost = self.sketch.cost(vertex, f32::INFINITY);
                for _ in 0..TRIES {
                    if self.try_move(vertex, cost, allowed) {
                        break;
                    }
                }
            }
            let old = self.drawn.clone();
            let before = self.sketch.total();
            self.draw(self.best_edges());
            if self.sketch.total() - before > temperature * self.sketch.nodes.len() as f32 {
                self.draw(old);
            }
        }
    }

    fn best_edges(&self) -> Vec<usize> {
        if self.draws_all {
            return (0..self.edges.all.len()).collect();
        }
        self.edges.needed(&|edge| self.sketch.detour(self.edges.all[edge].ends()))
    }

    fn draw(&mut self, edges: Vec<usize>) {
        self.sketch.set_edges(&mut edges.iter().map(|&edge| self.edges.all[edge].ends()));
        self.drawn = edges;
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound as u32) as usize
    }

    /// A random number from 0 up to 1.
    fn fraction(&mut self) -> f32 {
        const STEPS: u32 = 1 << 16;
        self.random.below(STEPS) as f32 / STEPS as f32
    }

    fn any_spot(&mut self, vertex: usize) -> usize {
        self.below(self.sketch.nodes[vertex].spots.len())
    }

    fn near(&mut self, [column, row]: Cell, reach: u32) -> Cell {
        let mut offset = || self.random.below(2 * reach + 1) as i32 - reach as i32;
        [column + offset(), row + offset()]
    }

    fn twin_of(&self, vertex: usize) -> Option<usize> {
        self.mirror.twins.get(vertex).map(|&twin| twin as usize)
    }

    /// Adds the vertex's move to `moves`, with its twin's. Fails if the cell is outside or breaks the symmetry.
    fn plan(&mut self, vertex: usize, cell: Cell) -> bool {
        let scaled = |factor: i32| [0, 1].map(|axis| cell[axis] * if self.mirror.negated[axis] { factor } else { 1 });
        let on_axis = scaled(0);
        let opposite = scaled(-1);
        match self.twin_of(vertex) {
            None => self.moves.push((vertex, cell)),
            Some(twin) if twin == vertex => self.moves.push((vertex, on_axis)),
            Some(_) if cell == on_axis => return false,
            Some(twin) => self.moves.extend_from_slice(&[(vertex, cell), (twin, opposite)]),
        }
        self.moves.iter().all(|&(_, to)| self.sketch.lattice.has(to))
    }

    /// `cost` is that of the vertex where it stands. A vertex that is in the way changes places with it.
    fn try_move(&mut self, vertex: usize, cost: f32, allowed: f32) -> bool {
        let home = self.sketch.cells[vertex];
        let jumps = self.random.below(JUMP_ONE_IN) == 0;
        let Sketch { nodes, lattice, .. } = &self.sketch;
        let edges = &nodes[vertex].edges;
        let sum = || edges.iter().fold(Point::default(), |sum, &(_, other)| sum + nodes[other].at);
        let from = if jumps && !edges.is_empty() { lattice.nearest(sum() * (1.0 / edges.len() as f32)) } else { home };
        let cell = self.near(from, STRIDE);
        self.moves.clear();
        if !self.plan(vertex, cell) {
            return false;
        }
        let occupant = self.sketch.cells.iter().position(|&taken| taken == self.moves[0].1);
        let in_the_way = occupant.filter(|&other| Some(other) != self.twin_of(vertex));
        if occupant == Some(vertex) || in_the_way.is_some_and(|other| !self.plan(other, home)) {
            return false;
        }

        self.move_within(cost, allowed)
    }

    /// Makes the planned moves, and takes them back if they add more than is allowed. `cost` is the first vertex's.
    fn move_within(&mut self, cost: f32, allowed: f32) -> bool {
        let mut added = 0.0;
        let mut before = [(0, Cell::default(), 0); MOST_MOVED];
        let count = self.moves.len();
        for (index, old) in before[..count].iter_mut().enumerate() {
            let (moved, to) = self.moves[index];
            let spot = self.sketch.nodes[moved].spot;
            *old = (moved, self.sketch.cells[moved], spot);
            added -= if index == 0 { cost } else { self.sketch.cost(moved, f32::INFINITY) };
            let spot = if self.below(2) == 0 { self.any_spot(moved) } else { spot };
            self.sketch.put(moved, to, spot);
            added += self.sketch.cost(moved, if index + 1 == count { allowed - added } else { f32::INFINITY });
        }
        if added > allowed {
            before[..count].iter().for_each(|&(moved, cell, spot)| self.sketch.put(moved, cell, spot));
        }
        added <= allowed
    }

    fn try_spot(&mut self, vertex: usize, spot: usize, allowed: f32) {
        let cell = self.sketch.cells[vertex];
        let old = self.sketch.nodes[vertex].spot;
        let before = self.sketch.label_cost(vertex);
        self.sketch.put(vertex, cell, spot);
        if self.sketch.label_cost(vertex) - before >= allowed {
            self.sketch.put(vertex, cell, old);
        }
    }
}
