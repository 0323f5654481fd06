//! A drawing that is being searched for, and what each vertex's place costs it.

use super::geometry::{Point, Rect, Segment};
use super::lattice::{Cell, Lattice};

// What each flaw costs.

/// Something covers something else.
const FAULT: f32 = 5.0;
/// A crossing, while the graph is untangled.
pub const CROSSING: f32 = 1.5;
/// A crossing, while labels are placed. It costs more, so that labels shrink to fit and do not tangle the graph.
pub const LABELLING_CROSSING: f32 = 12.0;
/// Two edges leave a vertex in nearly the same direction.
const SHARP_ANGLE: f32 = 0.5;
/// An edge is twice as long as it should be.
const LENGTH: f32 = 0.7;
/// Two vertices are a usual edge's length apart.
const NEARNESS: f32 = 0.16;
/// An edge is neither horizontal nor vertical.
const SLANT: f32 = 0.1;
/// A vertex has a mirror image. This is a reward.
const MIRRORED: f32 = -0.14;
/// A vertex is a usual edge's length from its anchor.
const STRAYING: f32 = 1.6;
/// A label faces the middle of the picture.
const INWARDS: f32 = 0.06;
/// Two vertices are in one place. It falls off to nothing at their clearance.
const OVERLAP: f32 = 100.0;

/// An edge through a vertex counts as this many crossings.
const CROSSINGS_PER_GRAZE: f32 = 2.0;
/// A label that leaves the frame counts as this many faults.
const FAULTS_OUTSIDE_FRAME: f32 = 2.0;
/// The weight of all other costs against a crossing, when two finished sketches are compared.
const UNEVENNESS: f32 = 0.025;
/// This share of the cost of nearness falls with the fourth power of the distance, and the rest with its square.
const STEEP_SHARE: f32 = 0.75;
/// An angle with a greater cosine is sharp.
const SHARP_COSINE: f32 = 0.93;
/// A vertex with more edges needs longer ones, to have room for its neighbours.
const USUAL_DEGREE: f32 = 3.5;
/// In radii: the least distance from a vertex's centre to an edge, and to another vertex's centre.
const EDGE_CLEARANCE: f32 = 1.45;
const VERTEX_CLEARANCE: f32 = 3.1;

/// A place that a label can take.
#[derive(Clone, Copy)]
pub struct Spot {
    /// From its vertex's centre.
    pub offset: Point,
    pub half_size: Point,
    pub cost: f32,
}

#[derive(Clone, Default)]
pub struct Node {
    pub at: Point,
    label: Rect,
    /// The index of its label's place among `spots`.
    pub spot: usize,
    /// The places that its label can take. Until there are some, labels cost nothing.
    pub spots: Vec<Spot>,
    /// Each edge's index, and its other end.
    pub edges: Vec<(usize, usize)>,
    /// It costs more the farther it stands from here.
    pub anchor: Option<Point>,
}

pub struct Sketch {
    pub lattice: Lattice,
    pub nodes: Vec<Node>,
    pub cells: Vec<Cell>,
    pub radius: f32,
    /// The least distance from a vertex's centre to another vertex's label.
    pub label_clearance: f32,
    pub crossing_cost: f32,
    frame: Rect,
    segments: Vec<Segment>,
}

impl Sketch {
    pub fn new(lattice: Lattice, frame: Point, vertices: usize, radius: f32) -> Self {
        Self {
            lattice,
            nodes: vec![Node::default(); vertices],
            cells: vec![[0, 0]; vertices],
            radius,
            label_clearance: 0.0,
            crossing_cost: CROSSING,
            frame: Rect { centre: frame * 0.5, half_size: frame * 0.5 },
            segments: Vec::new(),
        }
    }

    pub fn set_edges(&mut self, edges: &mut dyn Iterator<Item = [usize; 2]>) {
        self.segments.clear();
        self.nodes.iter_mut().for_each(|node| node.edges.clear());
        for [first, second] in edges {
            self.nodes[first].edges.push((self.segments.len(), second));
            self.nodes[second].edges.push((self.segments.len(), first));
            self.segments.push(Segment::new(self.nodes[first].at, self.nodes[second].at));
        }
    }

    pub fn put(&mut self, vertex: usize, cell: Cell, spot: usize) {
        let at = self.lattice.point(cell);
        self.cells[vertex] = cell;
        let node = &mut self.nodes[vertex];
        node.at = at;
        node.spot = spot;
        if let Some(spot) = node.spots.get(spot) {
            node.label = Rect { centre: at + spot.offset, half_size: spot.half_size };
        }
        for &(edge, other) in &self.nodes[vertex].edges {
            self.segments[edge] = Segment::new(at, self.nodes[other].at);
        }
    }

    /// How long an edge would seem if it were added: each crossing makes it longer, and so does a vertex in its way.
    pub fn detour(&self, [first, second]: [usize; 2]) -> f32 {
        let segment = Segment::new(self.nodes[first].at, self.nodes[second].at);
        segment.length + (self.crossings(&segment) + CROSSINGS_PER_GRAZE * self.grazed(&segment)) * self.lattice.length
    }

    /// All that changes when the vertex moves. It may stop counting once that passes the `limit`.
    pub fn cost(&self, vertex: usize, limit: f32) -> f32 {
        let node = &self.nodes[vertex];
        // Running through a vertex must never be the cheaper way past some edges.
        let grazing = FAULT + CROSSINGS_PER_GRAZE * self.crossing_cost;
        let mut cost = self.spacing_cost(vertex);
        for &(edge, other) in &node.edges {
            let degree = node.edges.len().max(self.nodes[other].edges.len()) as f32;
            let wanted = self.lattice.length * (degree / USUAL_DEGREE).max(1.0).sqrt();
            let excess = self.segments[edge].length / wanted - 1.0;
            let is_aligned = (0..2).any(|axis| self.cells[vertex][axis] == self.cells[other][axis]);
            cost += LENGTH * excess * excess + if is_aligned { 0.0 } else { SLANT };
        }
        for &(edge, other) in &node.edges {
            if cost > limit {
                return cost;
            }
            let segment = &self.segments[edge];
            cost += self.crossing_cost * self.crossings(segment) + grazing * self.grazed(segment);
            // A corner at this vertex is met from both of its edges, so each counts half.
            let corners = self.sharp_angles(other, vertex, edge) + 0.5 * self.sharp_angles(vertex, other, edge);
            cost += SHARP_ANGLE * corners;
            if !node.spots.is_empty() {
                cost += FAULT * self.count_others(vertex, |other| segment.meets(&other.label));
            }
        }
        let clearance = EDGE_CLEARANCE * self.radius;
        cost += grazing * count(&self.segments, |segment| segment.passes(node.at, clearance));
        if node.spots.is_empty() || cost > limit {
            return cost;
        }
        cost + FAULT * self.count_others(vertex, |other| other.label.is_within(self.label_clearance, node.at))
            + self.label_cost(vertex)
    }

    /// All that changes when the vertex's label takes another spot.
    pub fn label_cost(&self, vertex: usize) -> f32 {
        let Node { at, label, spot, spots, .. } = &self.nodes[vertex];
        let faults = if label.is_inside(&self.frame) { 0.0 } else { FAULTS_OUTSIDE_FRAME }
            + self.count_others(vertex, |other| label.is_within(self.label_clearance, other.at))
            + self.count_others(vertex, |other| label.meets(&other.label))
            + count(&self.segments, |segment| segment.meets(label));
        let spot = &spots[*spot];
        let faces_inwards = spot.offset.dot(*at - self.frame.centre) < 0.0;
        FAULT * faults + spot.cost + if faces_inwards { INWARDS } else { 0.0 }
    }

    /// It counts a cost once for each vertex that has a part in it, which will do to compare two sketches.
    pub fn total(&self) -> f32 {
        (0..self.nodes.len()).map(|vertex| self.cost(vertex, f32::INFINITY)).sum()
    }

    /// Its crossings, plus a small share of its other costs.
    pub fn untidiness(&self) -> f32 {
        // A crossing is met from both of its edges, so each counts half.
        let tangles = |segment| 0.5 * self.crossings(segment) + CROSSINGS_PER_GRAZE * self.grazed(segment);
        self.segments.iter().map(tangles).sum::<f32>() + UNEVENNESS * self.total()
    }

    #[inline(always)]
    fn count_others(&self, vertex: usize, test: impl Fn(&Node) -> bool) -> f32 {
        count(&self.nodes, &test) - f32::from(test(&self.nodes[vertex]))
    }

    fn crossings(&self, segment: &Segment) -> f32 {
        count(&self.segments, |other| segment.crosses(other))
    }

    /// How many vertices it runs through, or too near.
    fn grazed(&self, segment: &Segment) -> f32 {
        count(&self.nodes, |node| segment.passes(node.at, EDGE_CLEARANCE * self.radius))
    }

    /// How many of the corner's other edges leave it nearly as `edge` does, towards `end`.
    fn sharp_angles(&self, corner: usize, end: usize, edge: usize) -> f32 {
        let Node { at, edges, .. } = &self.nodes[corner];
        let own = self.nodes[end].at - *at;
        let sharp = SHARP_COSINE * self.segments[edge].length;
        count(edges, |&(other, to)| {
            other != edge && own.dot(self.nodes[to].at - *at) > sharp * self.segments[other].length
        })
    }

    fn spacing_cost(&self, vertex: usize) -> f32 {
        let Node { at, anchor, .. } = self.nodes[vertex];
        let [column, row] = self.cells[vertex];
        let usual = self.lattice.length * self.lattice.length;
        let least = VERTEX_CLEARANCE * self.radius;
        let mut cost = anchor.map_or(0.0, |anchor| STRAYING * (at - anchor).squared() / usual);
        for (_, other) in self.nodes.iter().enumerate().filter(|&(other, _)| other != vertex) {
            let squared = (other.at - at).squared();
            let nearness = usual / (squared + 1.0);
            cost += NEARNESS * nearness * (1.0 - STEEP_SHARE + STEEP_SHARE * nearness);
            if squared < least * least {
                cost += FAULT + OVERLAP * (1.0 - squared / (least * least));
            }
        }
        // A vertex on the axis is its own image.
        let images = count(&self.cells, |cell| cell[0] == -column && cell[1] == row);
        cost + MIRRORED * images * if column == 0 { 0.5 } else { 1.0 }
    }
}

#[inline(always)]
fn count<Item>(items: &[Item], test: impl Fn(&Item) -> bool) -> f32 {
    let mut count = 0_u32;
    for item in items {
        count += u32::from(test(item));
    }
    count as f32
}
