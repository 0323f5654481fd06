//! Chooses the needed edges that suit a drawing.
//!
//! Which edges are needed depends on the order in which they are tried, and how many does not. So the order is free to
//! favour the short ones. Unlike [`crate::analysis::needed_edges`], this lists all edges, and takes vertices of any width.

use petgraph::unionfind::UnionFind;
use serde::Serialize;
use tsify::Tsify;

/// Costs are compared as whole numbers, in steps of a quarter, in the low bits of an edge's rank.
const STEPS_PER_COST: f32 = 4.0;
const COST_BITS: u32 = 24;

/// An edge, between two indices of a list of vertices.
#[derive(Serialize, Tsify)]
pub struct Edge {
    pub first: usize,
    pub second: usize,
    pub shared: Vec<u32>,
}

impl Edge {
    pub fn ends(&self) -> [usize; 2] {
        [self.first, self.second]
    }
}

/// Joins each two vertices that have a variable in common.
pub fn edges_among(variables: &[Vec<u32>]) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (first, own) in variables.iter().enumerate() {
        for (second, others) in variables.iter().enumerate().skip(first + 1) {
            let shared: Vec<u32> = own.iter().copied().filter(|variable| others.contains(variable)).collect();
            if !shared.is_empty() {
                edges.push(Edge { first, second, shared });
            }
        }
    }
    edges
}

pub struct Edges {
    pub all: Vec<Edge>,
    vertices: usize,
    /// For each edge, the sets of variables that it carries. A set has the index of its first edge.
    carried: Vec<Vec<usize>>,
}

impl Edges {
    pub fn new(all: Vec<Edge>) -> Self {
        let is_first = |&set: &usize| all[..set].iter().all(|earlier| earlier.shared != all[set].shared);
        let sets: Vec<usize> = (0..all.len()).filter(is_first).collect();
        let carried_by = |edge: &Edge| {
            let is_carried = |set: &usize| all[*set].shared.iter().all(|variable| edge.shared.contains(variable));
            sets.iter().copied().filter(is_carried).collect()
        };
        let carried = all.iter().map(carried_by).collect();
        let vertices = all.iter().flat_map(Edge::ends).max().map_or(0, |last| last + 1);
        Self { all, vertices, carried }
    }

    /// The indices of the needed edges, by Kruskal's algorithm.
    /// Those that share most are tried first, and then those that cost least.
    pub fn needed(&self, cost_of: &dyn Fn(usize) -> f32) -> Vec<usize> {
        let rank = |index: usize| {
            let cost = ((cost_of(index) * STEPS_PER_COST) as u32).min((1 << COST_BITS) - 1);
            let shared = u8::try_from(self.all[index].shared.len()).unwrap_or(u8::MAX);
            u32::from(u8::MAX - shared) << COST_BITS | cost
        };
        let mut order: Vec<usize> = (0..self.all.len()).collect();
        order.sort_by_cached_key(|&index| rank(index));
        // There is a copy of the vertices for each set of variables. Two are joined once a path carries that whole set.
        let mut joined = UnionFind::<u32>::new(self.all.len() * self.vertices);
        let mut needed = Vec::new();
        for index in order {
            let edge = &self.all[index];
            let carried = &self.carried[index];
            let place = |set: usize, end: usize| (set * self.vertices + edge.ends()[end]) as u32;
            let is_own = |set: &&usize| self.all[**set].shared.len() == edge.shared.len();
            if carried.iter().find(is_own).is_some_and(|&own| joined.union(place(own, 0), place(own, 1))) {
                for &set in carried {
                    joined.union(place(set, 0), place(set, 1));
                }
                needed.push(index);
            }
        }
        needed
    }
}
