//! Runs the two searches, keeps the shortest of their tries, and picks the proof that is simpler to follow.

use std::cell::Cell;

use super::board::Board;
use super::cases::CaseSearch;
use super::merges::by_merges;
use super::trim::{localize, trim, trim_merges, used_vertices};
use super::{Proof, Size, Step, limits};
use crate::analysis::{Answer, truth};
use crate::input::Literal;
use crate::instance::Rows;
use crate::random::Random;
use crate::run::Choice;
use crate::{Deadline, Formula, Instance};

/// After a first proof, shorter ones are looked for this often, while the work stays below the bound.
const TRIES: u64 = 40;
const POLISHING_WORK: u64 = 4_000_000;
/// What working out one table of a board costs, in looks at a vertex.
const TABLE_WORK: u64 = 100;
/// A proof by this many cases is looked for just to learn which vertices are worth merging.
const SCOUTED_CASES: usize = 32;

/// The move that a proof adds to ∇.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Splits.
    Cases,
    /// Merges.
    Merges,
}

/// What to prove, and how. The default is the simpler proof that there is no model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Request {
    /// Prove only that no model has this row.
    pub row: Option<Choice>,
    /// Look for this kind alone.
    pub by: Option<Kind>,
}

/// How far a search got that found no proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// The cases that had been closed, with more still open.
    pub cases: usize,
    /// Whether it was the deadline that ended it, and not one of the [`limits`].
    pub timed_out: bool,
}

/// What [`prove`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// There is no model, and this is why.
    Proved(Proof),
    /// There is a model, so there is nothing to prove.
    Model,
    /// The exact solver says that there is no model, but no proof was found.
    Unproved(Shortfall),
    /// Time ran out before the exact solver could say.
    Unknown,
}

struct Finder<'a> {
    board: Board<'a>,
    row: Option<Choice>,
    out_of_time: Deadline<'a>,
    progress: &'a dyn Fn(f64),
    closed: usize,
}

impl Finder<'_> {
    /// Tries again on the vertices of the best proof so far, and on all of `scope`, by turns.
    ///
    /// `search` is given the size to beat, and returns what it found and the work that it took.
    fn shortest(
        &mut self,
        scope: &[u32],
        mut search: impl FnMut(&mut Self, &[u32], Option<Random>, Option<Size>) -> (Option<Vec<Step>>, u64),
    ) -> Option<Vec<Step>> {
        let rank = |size: Size| (size.cases, size.effort());
        let (first, mut work) = search(self, scope, None, None);
        let mut best = first?;
        let mut core = used_vertices(&mut self.board, &best);
        for seed in 0..TRIES {
            if work > POLISHING_WORK || (self.out_of_time)() {
                break;
            }
            let size = Size::of(&best);
            let noise = (seed > 0).then(|| Random::new(seed));
            let (found, spent) = search(self, if seed % 2 == 0 { &core } else { scope }, noise, Some(size));
            work += spent;
            if let Some(found) = found.filter(|found| rank(Size::of(found)) < rank(size)) {
                core = used_vertices(&mut self.board, &found);
                best = found;
            }
        }
        Some(best)
    }

    fn by_cases(&mut self, scope: &[u32], most_cases: usize) -> Option<Vec<Step>> {
        self.shortest(scope, |finder, scope, noise, to_beat| {
            let Self { out_of_time, progress, .. } = *finder;
            let reported = Cell::new(0.0);
            let gives_up = |work: u64, closed: usize| {
                let share = (work as f64 / limits::WORK as f64).max(closed as f64 / limits::CASES as f64);
                if to_beat.is_none() && share > reported.get() + 0.01 {
                    progress(reported.replace(share));
                }
                let most_work = if to_beat.is_some() { POLISHING_WORK } else { limits::WORK };
                work > most_work || closed >= most_cases || out_of_time()
            };
            let mut search = CaseSearch::new(finder.board.instance, finder.row, scope, noise, &gives_up);
            let (found, before) = (search.run(), finder.board.work);
            finder.closed = finder.closed.max(search.closed);
            let promising =
                found.filter(|steps| Size::of(steps).cases <= to_beat.map_or(most_cases, |size| size.cases));
            let trimmed = promising.map(|steps| trim(&mut finder.board, steps));
            (trimmed, search.work() + (finder.board.work - before) * TABLE_WORK / 4)
        })
    }

    fn by_merges(&mut self, scope: &[u32]) -> Option<Vec<Step>> {
        if scope.len() > limits::MERGED_VERTICES {
            return None;
        }
        self.shortest(scope, |finder, scope, noise, _| {
            let Self { ref mut board, row, out_of_time, .. } = *finder;
            let before = board.work;
            let gives_up = |work: u64| (work - before) * TABLE_WORK > limits::WORK || out_of_time();
            let found = by_merges(board, row, scope, noise, &gives_up).map(|steps| {
                let steps = trim(board, steps);
                let steps = trim_merges(board, steps);
                trim(board, steps)
            });
            (found, (board.work - before) * TABLE_WORK)
        })
    }

    fn find(&mut self, by: Option<Kind>) -> Option<Vec<Step>> {
        let all: Vec<u32> = self.board.instance.indices().collect();
        if self.board.is_closed() {
            return Some(self.row.map(Step::Suppose).into_iter().collect());
        }
        if by == Some(Kind::Cases) {
            return self.by_cases(&all, limits::CASES);
        }
        let effort = |steps: &Vec<Step>| Size::of(steps).effort();
        let merges = self.by_merges(&all);
        let most_cases = match (&merges, by) {
            (None, None) => limits::CASES,
            (_, Some(_)) => SCOUTED_CASES,
            (Some(merges), None) => (effort(merges) / Size::CASE_EFFORT).min(limits::CASES),
        };
        let cases = self.by_cases(&all, most_cases);
        let core = cases.as_ref().map(|steps| used_vertices(&mut self.board, steps));
        let merges_in_core = core.filter(|core| core.len() < all.len()).and_then(|core| self.by_merges(&core));
        let cases = cases.filter(|steps| by.is_none() || Size::of(steps).cases == 1);
        [cases, merges, merges_in_core].into_iter().flatten().min_by_key(effort)
    }
}

/// Whether some model has the row, by the exact solver.
fn truth_with(instance: &Instance, Choice { vertex, row }: Choice, out_of_time: Deadline) -> Answer {
    let signed = |literal: Literal| (literal.variable() as i32 + 1) * if literal.is_negated() { -1 } else { 1 };
    let mut clauses: Vec<Vec<i32>> = instance.empty_clause().map(|_| Vec::new()).into_iter().collect();
    for (other, &rows) in instance.indices().zip(instance.initial()) {
        let rows = if other == vertex { rows & row.alone() } else { rows };
        let against = |row| instance.vertex(other).clause_against(row).map(signed).collect();
        clauses.extend((Rows::ALL - rows).iter(instance.width(other)).map(against));
    }
    truth(&Formula::from_clauses(&clauses), out_of_time)
}

/// Finds a short proof within the [`limits`], and checks it. `progress` is told what share of them is used.
///
/// # Panics
/// If the request's row is not one of the instance's.
pub fn prove(instance: &Instance, request: Request, out_of_time: Deadline, progress: &dyn Fn(f64)) -> Outcome {
    let Request { row, by } = request;
    match row.map_or_else(|| truth(instance.formula(), out_of_time), |row| truth_with(instance, row, out_of_time)) {
        Answer::Sat(_) => return Outcome::Model,
        Answer::Unknown => return Outcome::Unknown,
        Answer::Unsat => {}
    }
    let mut finder = Finder { board: Board::new(instance), row, out_of_time, progress, closed: 0 };
    match finder.find(by) {
        Some(steps) => {
            let steps = localize(&mut finder.board, steps);
            Outcome::Proved(Proof::new(instance, steps).expect("the checker accepts what is found"))
        }
        None => Outcome::Unproved(Shortfall { cases: finder.closed, timed_out: out_of_time() }),
    }
}
