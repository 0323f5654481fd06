//! The search for loop witnesses: cycles round which a row's support does not come back to it.
//!
//! In a steady state, a walk that keeps every admissible row of one vertex keeps every row from
//! then on. Such walks are cut off, and that alone makes the search small.

use rustc_hash::{FxHashMap, FxHashSet};

use super::walk::follow;
use crate::instance::{Instance, Rows};
use crate::run::{Application, Choice};

/// A search round a ring meets each vertex with a few sets of rows, and each has a few edges.
const EDGES_PER_VERTEX: u64 = 64;
const SHORTEST_CYCLE: usize = 3;

/// A budget that takes a search round a ring as large as the whole instance.
pub(crate) fn edges_to_go_round(instance: &Instance) -> u64 {
    EDGES_PER_VERTEX * instance.vertex_count() as u64
}

/// The result of a search for a loop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LoopSearch {
    /// A shortest such cycle: distinct vertices, starting with the root's.
    Found(Vec<u32>),
    /// There is none.
    None,
    /// The budget ran out first. There may be one.
    OverBudget,
}

impl LoopSearch {
    pub(crate) fn cycle(self) -> Option<Vec<u32>> {
        if let Self::Found(cycle) = self { Some(cycle) } else { None }
    }
}

/// Looks for a cycle that proves the root a phantom, following at most `budget` edges.
pub fn loop_witness(instance: &Instance, steady: &[Rows], root: Choice, budget: u64) -> LoopSearch {
    let mut search = Search { instance, steady, root, budget, closes: |kept, root| (kept & root).is_empty() };
    // Breadth first is polynomial, but may visit a vertex twice. Only then are cycles enumerated.
    match search.shortest_closed_walk() {
        LoopSearch::Found(walk) if walk.iter().collect::<FxHashSet<_>>().len() < walk.len() => {
            search.shortest_cycle(walk.len())
        }
        result => result,
    }
}

/// Looks for the opposite of a witness: a cycle that leads the root back to itself alone.
pub fn closing_loop(instance: &Instance, steady: &[Rows], root: Choice, budget: u64) -> LoopSearch {
    Search { instance, steady, root, budget, closes: |kept, root| kept == root }.shortest_cycle(SHORTEST_CYCLE)
}

struct Search<'a> {
    instance: &'a Instance,
    steady: &'a [Rows],
    root: Choice,
    budget: u64,
    /// Whether the rows kept on return make the cycle one that is wanted.
    closes: fn(Rows, Rows) -> bool,
}

/// A vertex with the rows kept there.
type Stop = (u32, Rows);

impl Search<'_> {
    fn start(&self) -> Stop {
        (self.root.vertex, self.root.row.alone())
    }

    fn is_wanted_return(&self, (vertex, kept): Stop) -> bool {
        vertex == self.root.vertex && (self.closes)(kept, self.root.row.alone())
    }

    /// The next stops that still rule something out. `None` once the budget is spent.
    fn onward(&mut self, (source, kept): Stop) -> Option<Vec<Stop>> {
        let neighbours = self.instance.neighbours(source);
        self.budget = self.budget.checked_sub(neighbours.len() as u64)?;
        let stop = |target| (target, follow(self.instance, self.steady, kept, Application { source, target }));
        Some(neighbours.into_iter().map(stop).filter(|&(vertex, kept)| kept != self.steady[vertex as usize]).collect())
    }

    fn shortest_closed_walk(&mut self) -> LoopSearch {
        let mut came_from = FxHashMap::default();
        let mut queue = vec![self.start()];
        let mut visited = 0;
        while let Some(&stop) = queue.get(visited) {
            visited += 1;
            let Some(onward) = self.onward(stop) else { return LoopSearch::OverBudget };
            for next in onward {
                if self.is_wanted_return(next) {
                    let back = std::iter::successors(Some(stop), |stop| came_from.get(stop).copied());
                    let mut walk: Vec<u32> = back.map(|(vertex, _)| vertex).collect();
                    walk.reverse();
                    return LoopSearch::Found(walk);
                }
                if next.0 != self.root.vertex && !came_from.contains_key(&next) {
                    came_from.insert(next, stop);
                    queue.push(next);
                }
            }
        }
        LoopSearch::None
    }

    fn shortest_cycle(&mut self, at_least: usize) -> LoopSearch {
        let mut length = at_least;
        loop {
            match self.cycle_of_length(length) {
                Err(LongerPathsRemain) => length += 1,
                Ok(result) => return result,
            }
        }
    }

    /// Depth first, with a stack of its own, since a cycle can be as long as the instance.
    fn cycle_of_length(&mut self, length: usize) -> Result<LoopSearch, LongerPathsRemain> {
        let mut path = Vec::new();
        let mut on_path = FxHashSet::default();
        let mut pending = vec![(0, self.start())];
        let mut cut_short = false;
        while let Some((depth, stop)) = pending.pop() {
            for left in path.drain(depth..) {
                on_path.remove(&left);
            }
            path.push(stop.0);
            on_path.insert(stop.0);
            let Some(onward) = self.onward(stop) else { return Ok(LoopSearch::OverBudget) };
            if path.len() == length && onward.iter().any(|&next| self.is_wanted_return(next)) {
                return Ok(LoopSearch::Found(path));
            }
            let mut fresh = onward.into_iter().rev().filter(|(vertex, _)| !on_path.contains(vertex));
            if path.len() < length {
                pending.extend(fresh.map(|next| (depth + 1, next)));
            } else {
                cut_short |= fresh.next().is_some();
            }
        }
        if cut_short { Err(LongerPathsRemain) } else { Ok(LoopSearch::None) }
    }
}

struct LongerPathsRemain;
