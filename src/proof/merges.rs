//! Looks for a proof by merges: variable elimination, with ∇ run after each merge.
//!
//! In a steady state every vertex agrees on a settled variable, so a merge can forget it. And a
//! vertex whose shared variables all lie in one neighbour is on no cycle, so it is set aside.

use super::board::Board;
use super::limits::WIDTH;
use super::{Limit, Step};
use crate::random::Random;
use crate::run::{Application, Choice};

/// Up to this many variables, a table is as easy to read as any vertex.
const EASY_WIDTH: usize = 3;

struct MergeSearch<'a, 'b> {
    board: &'b mut Board<'a>,
    /// Breaks ties another way, so that another search finds another proof.
    noise: Option<Random>,
    /// For each variable, whether it is known to have one value left.
    settled: Vec<bool>,
    steps: Vec<Step>,
}

impl MergeSearch<'_, '_> {
    /// The variables that would be kept if these vertices became one.
    fn kept(&self, group: &[u32]) -> Vec<u32> {
        let tables = group.iter().filter_map(|&vertex| self.board.get(vertex));
        let mut kept: Vec<u32> = tables.flat_map(|table| table.variables()).copied().collect();
        kept.sort_unstable();
        kept.dedup();
        kept.retain(|&variable| {
            !self.settled[variable as usize] && self.board.holders(variable).any(|holder| !group.contains(&holder))
        });
        kept
    }

    /// Propagates from the `sources`, and sets aside what that takes off every cycle.
    fn settle(&mut self, sources: Vec<u32>) {
        let checkpoint = self.board.checkpoint();
        self.board.propagate(sources.clone(), &mut self.steps);
        let mut suspects: Vec<u32> = self.board.changed_since(checkpoint).chain(sources).collect();
        for &vertex in &suspects {
            let table = self.board.table(vertex);
            for &variable in table.variables() {
                self.settled[variable as usize] |= table.settled(variable).is_some();
            }
        }
        while let Some(vertex) = suspects.pop().filter(|_| !self.board.is_closed()) {
            if self.board.get(vertex).is_some() && self.is_ear(vertex) {
                suspects.extend(self.board.neighbours(vertex));
                self.board.set_aside(vertex);
            }
        }
    }

    /// Whether one other vertex has all the variables that this one still shares.
    fn is_ear(&self, vertex: u32) -> bool {
        let shared = self.kept(&[vertex]);
        let covers = |other| other != vertex && shared.iter().all(|&variable| self.board.table(other).has(variable));
        shared.first().is_none_or(|&variable| self.board.holders(variable).any(covers))
    }

    /// The holders of the variable that is cheapest to forget. Ties go to where the last merge was.
    fn best_group(&mut self) -> Option<Vec<u32>> {
        let newest = self.board.next_index() - 1;
        let newest = (!self.board.instance.indices().contains(&newest)).then_some(newest);
        let mut best = None;
        let mut group = Vec::new();
        for variable in (0..self.settled.len() as u32).filter(|&variable| !self.settled[variable as usize]) {
            group.clear();
            group.extend(self.board.holders(variable));
            if group.len() < 2 {
                continue;
            }
            self.board.work += 1;
            let elsewhere = newest.is_none_or(|newest| !group.contains(&newest));
            let tie_break = self.noise.as_mut().map_or(0, Random::next);
            let width = self.kept(&group).len();
            let cost = (width.max(EASY_WIDTH), group.len(), elsewhere, width, tie_break);
            if width <= WIDTH && best.as_ref().is_none_or(|(least, _)| cost < *least) {
                best = Some((cost, group.clone()));
            }
        }
        best.map(|(_, group)| group)
    }

    fn merge_narrowest_pair(&mut self, group: &[u32]) -> Option<()> {
        let pairs = group.iter().enumerate().flat_map(|(at, &first)| group[at + 1..].iter().map(move |&b| [first, b]));
        let [first, second] = pairs.min_by_key(|pair| self.kept(pair).len())?;
        let variables = Some(self.kept(&[first, second])).filter(|kept| kept.len() <= WIDTH)?;
        let merged = self.board.next_index();
        let step = Step::Merge { first, second, variables };
        self.board.play(&step);
        self.steps.push(step);
        // Each neighbour was steady with the two halves, but can still narrow the whole.
        let neighbours = self.board.neighbours(merged);
        self.board.propagate(vec![merged], &mut self.steps);
        for &source in &neighbours {
            let step = Step::Apply(Application { source, target: merged });
            if !self.board.is_closed() && self.board.play(&step) {
                self.steps.push(step);
            }
        }
        self.settle(neighbours.into_iter().chain([merged]).collect());
        Some(())
    }

    /// Merges until a vertex is empty.
    fn close(&mut self, may_go_on: &dyn Fn(u64) -> Result<(), Limit>) -> Result<(), Limit> {
        while !self.board.is_closed() {
            may_go_on(self.board.work)?;
            self.best_group().and_then(|group| self.merge_narrowest_pair(&group)).ok_or(Limit::Width)?;
        }
        Ok(())
    }
}

/// Steps on the vertices of `scope`, which is ascending. Some may be needless. The board is left as it was.
pub(super) fn by_merges(
    board: &mut Board,
    row: Option<Choice>,
    scope: &[u32],
    noise: Option<Random>,
    may_go_on: &dyn Fn(u64) -> Result<(), Limit>,
) -> Result<Vec<Step>, Limit> {
    let start = board.checkpoint();
    let steps: Vec<Step> = row.map(Step::Suppose).into_iter().collect();
    steps.iter().for_each(|step| _ = board.play(step));
    for vertex in board.instance.indices().filter(|vertex| scope.binary_search(vertex).is_err()) {
        board.set_aside(vertex);
    }
    let mut search = MergeSearch { settled: vec![false; board.instance.variable_count()], board, noise, steps };
    search.settle(scope.to_vec());
    let found = search.close(may_go_on).map(|()| search.steps);
    board.undo(start);
    found
}
