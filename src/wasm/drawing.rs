//! The search for a drawing. Only the page uses it: it is no part of the package, and trusts its arguments.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::from_page::{FromPage, field, from_page};
use super::to_js;
use crate::drawing::{Annealing, Edge, Edges, Lattice, Mirror, Point, Sketch, Spot, edges_among};

from_page!(Point { x: "x", y: "y" });
from_page!(Extent { width: "width", height: "height" });
from_page!(Edge { first: "first", second: "second", shared: "shared" });
from_page!(LabelSpot { offset: "offset", size: "size", cost: "cost" });
from_page!(Labelling {
    radius: "radius",
    clearance: "clearance",
    spots: "spots",
    moves: "moves",
    is_last_resort: "isLastResort"
});
from_page!(DrawingSetup {
    vertices: "vertices",
    edges: "edges",
    draws_all: "drawsAll",
    frame: "frame",
    inner: "inner",
    radius: "radius",
    longest_edge: "longestEdge",
    mirror: "mirror",
    seed: "seed",
});

impl FromPage for Option<Mirror> {
    fn from_page(mirror: JsValue) -> Self {
        mirror.is_object().then(|| {
            let negated: Vec<bool> = field(&mirror, "negated");
            Mirror { twins: field(&mirror, "twins"), negated: [negated[0], negated[1]] }
        })
    }
}

/// The edges between vertices that have these variables.
#[wasm_bindgen(js_name = edgesAmong)]
pub fn edges_of(#[wasm_bindgen(unchecked_param_type = "number[][]")] variables: JsValue) -> Vec<Ts<Edge>> {
    edges_among(&Vec::<Vec<u32>>::from_page(variables)).iter().map(to_js).collect()
}

/// The indices of the needed edges, given what each edge costs.
#[wasm_bindgen(js_name = neededIndices)]
pub fn needed_indices(#[wasm_bindgen(unchecked_param_type = "Edge[]")] edges: JsValue, costs: &[f32]) -> Vec<usize> {
    Edges::new(Vec::from_page(edges)).needed(&|edge| costs[edge])
}

#[derive(Clone, Copy, Tsify)]
pub struct Extent {
    width: f32,
    height: f32,
}

impl From<Extent> for Point {
    fn from(Extent { width, height }: Extent) -> Self {
        Self { x: width, y: height }
    }
}

/// A graph and its frame. Lengths are in pixels.
#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DrawingSetup {
    vertices: usize,
    edges: Vec<Edge>,
    /// Otherwise only the needed edges are drawn.
    draws_all: bool,
    frame: Extent,
    /// The part of the frame that the vertices' centres may take.
    inner: Extent,
    radius: f32,
    longest_edge: f32,
    mirror: Option<Mirror>,
    seed: u32,
}

/// A place that a label can take.
#[derive(Tsify)]
pub struct LabelSpot {
    /// From the vertex's centre to the label's.
    offset: Point,
    size: Extent,
    cost: f32,
}

#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Labelling {
    radius: f32,
    /// The least distance from a vertex's centre to another vertex's label.
    clearance: f32,
    /// By vertex.
    spots: Vec<Vec<LabelSpot>>,
    moves: u32,
    is_last_resort: bool,
}

/// Where a vertex stands, and the index of the spot that its label takes.
#[derive(Serialize, Tsify)]
pub struct PlacedVertex {
    x: f32,
    y: f32,
    spot: usize,
}

/// One run of the search.
#[wasm_bindgen]
pub struct Drawing(Annealing);

#[wasm_bindgen]
impl Drawing {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: Ts<DrawingSetup>) -> Self {
        let DrawingSetup { vertices, edges, draws_all, frame, inner, radius, longest_edge, mirror, seed } =
            DrawingSetup::from_page(setup.into());
        let lattice = Lattice::new(frame.into(), inner.into(), vertices, longest_edge);
        let sketch = Sketch::new(lattice, frame.into(), vertices, radius);
        let mut annealing = Annealing::new(sketch, Edges::new(edges), draws_all, seed);
        annealing.mirror = mirror.unwrap_or_default();
        Self(annealing)
    }

    /// Starts from these points, and gives about how many crossings it ends with.
    pub fn untangle(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Point[]")] points: JsValue,
        are_anchors: bool,
        moves: u32,
    ) -> f32 {
        let points = Vec::<Point>::from_page(points);
        for (node, &point) in self.0.sketch.nodes.iter_mut().zip(&points) {
            node.anchor = are_anchors.then_some(point);
        }
        let cost = self.0.untangle(&points, moves);
        if !are_anchors {
            self.0.flip_to_reading_order();
        }
        cost
    }

    /// Moves the vertices and their labels until they fit, if they can.
    pub fn label(&mut self, labelling: Ts<Labelling>) -> Vec<Ts<PlacedVertex>> {
        let Labelling { radius, clearance, spots, moves, is_last_resort } = Labelling::from_page(labelling.into());
        let spot = |&LabelSpot { offset, size, cost }: &_| Spot { offset, half_size: Point::from(size) * 0.5, cost };
        self.0.sketch.radius = radius;
        self.0.sketch.label_clearance = clearance;
        for (node, own) in self.0.sketch.nodes.iter_mut().zip(&spots) {
            node.spots = own.iter().map(spot).collect();
        }
        self.0.label(moves, is_last_resort);
        let placed = |at: Point, spot| to_js(&PlacedVertex { x: at.x.round(), y: at.y.round(), spot });
        self.0.sketch.nodes.iter().map(|node| placed(node.at, node.spot)).collect()
    }

    /// The indices of the edges that are drawn.
    pub fn drawn(&self) -> Vec<usize> {
        self.0.drawn.clone()
    }
}
