//! The search for a drawing. Only the page uses it: it is no part of the package, and trusts its arguments.

use wasm_bindgen::prelude::*;

use crate::drawing::{Annealing, Lattice, Link, Links, Mirror, Point, Sketch, Spot};

/// Each link is its two vertices, the number of variables that they share, and those variables.
fn links_of(mut packed: &[u32]) -> Links {
    let mut all = Vec::new();
    while let [first, second, count, rest @ ..] = packed {
        let (shared, others) = rest.split_at(*count as usize);
        all.push(Link { ends: [*first as usize, *second as usize], shared: shared.to_vec() });
        packed = others;
    }
    Links::new(all)
}

fn point(pair: &[f32]) -> Point {
    Point { x: pair[0], y: pair[1] }
}

fn indices(links: &[usize]) -> Vec<u32> {
    links.iter().map(|&link| link as u32).collect()
}

/// The indices of the needed links, given what each link costs.
#[wasm_bindgen(js_name = neededLinks)]
pub fn needed_links(links: &[u32], costs: &[f32]) -> Vec<u32> {
    indices(&links_of(links).needed(&|link| costs[link]))
}

/// One run of the search.
#[wasm_bindgen]
pub struct Drawing(Annealing);

#[wasm_bindgen]
impl Drawing {
    /// `sizes` are the frame's width and height, the same for the part that centres may take,
    /// the vertices' radius, and the longest edge.
    #[wasm_bindgen(constructor)]
    pub fn new(vertices: usize, links: &[u32], draws_all: bool, sizes: &[f32], seed: u32) -> Self {
        let frame = point(sizes);
        let inner = point(&sizes[2..]);
        let radius = sizes[4];
        let longest_edge = sizes[5];
        let lattice = Lattice::new(frame, inner, vertices, longest_edge);
        Self(Annealing::new(Sketch::new(lattice, frame, vertices, radius), links_of(links), draws_all, seed))
    }

    /// Keeps each vertex opposite its twin.
    pub fn mirror(&mut self, twins: &[u32], negates_column: bool, negates_row: bool) {
        self.0.mirror = Mirror { twins: twins.to_vec(), negated: [negates_column, negates_row] };
    }

    /// Starts from these points, as x and y in turn, and gives about how many crossings it ends with.
    pub fn untangle(&mut self, points: &[f32], are_anchors: bool, moves: u32) -> f32 {
        let points: Vec<Point> = points.chunks(2).map(point).collect();
        for (node, &point) in self.0.sketch.nodes.iter_mut().zip(&points) {
            node.anchor = are_anchors.then_some(point);
        }
        let cost = self.0.untangle(&points, moves);
        if !are_anchors {
            self.0.flip_to_reading_order();
        }
        cost
    }

    /// A spot is a label's offset, size and cost. It gives each vertex's x, y and spot.
    pub fn label(&mut self, radius: f32, clearance: f32, spots: &[f32], moves: u32, is_last_resort: bool) -> Vec<u32> {
        let spot = |five: &[f32]| Spot { offset: point(five), half_size: point(&five[2..]) * 0.5, cost: five[4] };
        self.0.sketch.radius = radius;
        self.0.sketch.label_clearance = clearance;
        self.0.label(&spots.chunks(5).map(spot).collect::<Vec<_>>(), moves, is_last_resort);
        let mut places = Vec::new();
        for node in &self.0.sketch.nodes {
            places.extend_from_slice(&[(node.at.x + 0.5) as u32, (node.at.y + 0.5) as u32, node.spot as u32]);
        }
        places
    }

    /// The indices of the links that are drawn.
    pub fn drawn(&self) -> Vec<u32> {
        indices(&self.0.drawn)
    }
}
