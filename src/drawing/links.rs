//! Chooses the needed edges that suit a drawing.
//!
//! Which edges are needed depends on the order in which they are tried, and how many does not. So the order is free to
//! favour the short ones. Unlike [`crate::analysis::needed_edges`], this lists all edges, and takes vertices of any width.

use std::collections::BinaryHeap;

use petgraph::unionfind::UnionFind;

/// Costs are compared as whole numbers, in steps of a quarter, in the low bits of a link's rank.
const STEPS_PER_COST: f32 = 4.0;
const COST_BITS: u32 = 24;

pub struct Link {
    pub ends: [usize; 2],
    pub shared: Vec<u32>,
}

pub struct Links {
    pub all: Vec<Link>,
    vertices: usize,
    /// For each link, the sets of variables that it carries. A set has the index of its first link.
    carried: Vec<Vec<usize>>,
}

impl Links {
    pub fn new(all: Vec<Link>) -> Self {
        let is_first = |&set: &usize| all[..set].iter().all(|earlier| earlier.shared != all[set].shared);
        let sets: Vec<usize> = (0..all.len()).filter(is_first).collect();
        let carried_by = |link: &Link| {
            let is_carried = |set: &usize| all[*set].shared.iter().all(|variable| link.shared.contains(variable));
            sets.iter().copied().filter(is_carried).collect()
        };
        let carried = all.iter().map(carried_by).collect();
        let vertices = all.iter().flat_map(|link| link.ends).max().map_or(0, |last| last + 1);
        Self { all, vertices, carried }
    }

    /// The indices of the needed links, by Kruskal's algorithm.
    /// Those that share most are tried first, and then those that cost least.
    pub fn needed(&self, cost_of: &dyn Fn(usize) -> f32) -> Vec<usize> {
        let rank = |index: usize| {
            let cost = ((cost_of(index) * STEPS_PER_COST) as u32).min((1 << COST_BITS) - 1);
            let shared = u8::try_from(self.all[index].shared.len()).unwrap_or(u8::MAX);
            u32::from(u8::MAX - shared) << COST_BITS | cost
        };
        let order: BinaryHeap<(u32, u32)> = (0..self.all.len()).map(|index| (rank(index), index as u32)).collect();
        // There is a copy of the vertices for each set of variables. Two are joined once a path carries that whole set.
        let mut joined = UnionFind::<u32>::new(self.all.len() * self.vertices);
        let mut needed = Vec::new();
        for (_, index) in order.into_sorted_vec() {
            let link = &self.all[index as usize];
            let carried = &self.carried[index as usize];
            let place = |set: usize, end: usize| (set * self.vertices + link.ends[end]) as u32;
            let is_own = |set: &&usize| self.all[**set].shared.len() == link.shared.len();
            if carried.iter().find(is_own).is_some_and(|&own| joined.union(place(own, 0), place(own, 1))) {
                for &set in carried {
                    joined.union(place(set, 0), place(set, 1));
                }
                needed.push(index as usize);
            }
        }
        needed
    }
}
