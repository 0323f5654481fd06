//! Runs the two searches, keeps the shortest of their tries, and picks the proof that is simpler to follow.

use std::cell::Cell;
use std::fmt;

use super::board::Board;
use super::cases::CaseSearch;
use super::merges::by_merges;
use super::trim::{localize, trim, trim_merges, used_vertices};
use super::{Limit, Proof, Size, Step, limits};
use crate::analysis::{Answer, truth, truth_within};
use crate::random::Random;
use crate::run::Choice;
use crate::{Deadline, Instance};

/// After a first proof, shorter ones are looked for this often, while the work stays below the bound.
const TRIES: u64 = 40;
const POLISHING_WORK: u64 = 4_000_000;
/// What working out one table of a board costs, in looks at a vertex.
const TABLE_WORK: u64 = 100;
/// The same while a proof by cases is trimmed, where no table is wider than a vertex.
const NARROW_TABLE_WORK: u64 = TABLE_WORK / 4;
/// Progress is reported once it has grown by this share.
const PROGRESS_STEP: f64 = 0.01;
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
    /// What stopped the search by cases, if that was asked for.
    pub by_cases: Option<Limit>,
    /// What stopped the search by merges, if that was asked for.
    pub by_merges: Option<Limit>,
}

/// A sentence for each search that was asked for.
impl fmt::Display for Shortfall {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let sentence = |kind: &str, limit: Option<Limit>| Some(format!("The search by {kind} {}.", limit?));
        let sentences = [sentence("cases", self.by_cases), sentence("merges", self.by_merges)];
        out.write_str(&sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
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

/// The steps of a proof, or what stopped the search for one.
type Found = Result<Vec<Step>, Limit>;

/// Fails once the work is over its bound, or the deadline has passed.
fn within_work_and_time(work: u64, most_work: u64, out_of_time: Deadline) -> Result<(), Limit> {
    if work > most_work {
        return Err(Limit::Work);
    }
    if out_of_time() { Err(Limit::Time) } else { Ok(()) }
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
        mut search: impl FnMut(&mut Self, &[u32], Option<Random>, Option<Size>) -> (Found, u64),
    ) -> Found {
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
            if let Some(found) = found.ok().filter(|found| rank(Size::of(found)) < rank(size)) {
                core = used_vertices(&mut self.board, &found);
                best = found;
            }
        }
        Ok(best)
    }

    fn by_cases(&mut self, scope: &[u32], most_cases: usize) -> Found {
        self.shortest(scope, |finder, scope, noise, to_beat| {
            let Self { out_of_time, progress, .. } = *finder;
            let reported = Cell::new(0.0);
            let may_go_on = |work: u64, closed: usize| {
                let share = (work as f64 / limits::WORK as f64).max(closed as f64 / limits::CASES as f64);
                if to_beat.is_none() && share > reported.get() + PROGRESS_STEP {
                    progress(reported.replace(share));
                }
                let most_work = if to_beat.is_some() { POLISHING_WORK } else { limits::WORK };
                if closed >= most_cases {
                    return Err(Limit::Cases);
                }
                within_work_and_time(work, most_work, out_of_time)
            };
            let mut search = CaseSearch::new(finder.board.instance, finder.row, scope, noise, &may_go_on);
            let found = search.run();
            let before = finder.board.work;
            finder.closed = finder.closed.max(search.closed);
            let useful_cases = to_beat.map_or(most_cases, |size| size.cases);
            let promising =
                found.and_then(|steps| (Size::of(&steps).cases <= useful_cases).then_some(steps).ok_or(Limit::Cases));
            let trimmed = promising.map(|steps| trim(&mut finder.board, steps));
            (trimmed, search.work() + (finder.board.work - before) * NARROW_TABLE_WORK)
        })
    }

    fn by_merges(&mut self, scope: &[u32]) -> Found {
        if scope.len() > limits::MERGED_VERTICES {
            return Err(Limit::Vertices);
        }
        self.shortest(scope, |finder, scope, noise, _| {
            let Self { ref mut board, row, out_of_time, .. } = *finder;
            let before = board.work;
            let may_go_on = |work: u64| within_work_and_time((work - before) * TABLE_WORK, limits::WORK, out_of_time);
            let found = by_merges(board, row, scope, noise, &may_go_on).map(|steps| {
                let steps = trim(board, steps);
                let steps = trim_merges(board, steps);
                trim(board, steps)
            });
            (found, (board.work - before) * TABLE_WORK)
        })
    }

    fn shortfall(&self, by_cases: Option<Limit>, by_merges: Option<Limit>) -> Shortfall {
        Shortfall { cases: self.closed, timed_out: (self.out_of_time)(), by_cases, by_merges }
    }

    fn find(&mut self, by: Option<Kind>) -> Result<Vec<Step>, Shortfall> {
        let all: Vec<u32> = self.board.instance.indices().collect();
        if self.board.is_closed() {
            return Ok(self.row.map(Step::Suppose).into_iter().collect());
        }
        if by == Some(Kind::Cases) {
            return self.by_cases(&all, limits::CASES).map_err(|limit| self.shortfall(Some(limit), None));
        }
        let effort = |steps: &Vec<Step>| Size::of(steps).effort();
        let merges = self.by_merges(&all);
        let most_cases = match (&merges, by) {
            (Err(_), None) => limits::CASES,
            (_, Some(_)) => SCOUTED_CASES,
            (Ok(merges), None) => (effort(merges) / Size::CASE_EFFORT).min(limits::CASES),
        };
        let cases = self.by_cases(&all, most_cases);
        let cases_limit = cases.as_ref().err().copied().filter(|_| by.is_none());
        let merges_limit = merges.as_ref().err().copied();
        let cases = cases.ok();
        let core = cases.as_ref().map(|steps| used_vertices(&mut self.board, steps));
        let merges_in_core = core.filter(|core| core.len() < all.len()).and_then(|core| self.by_merges(&core).ok());
        let cases = cases.filter(|steps| by.is_none() || Size::of(steps).cases == 1);
        let simplest = [cases, merges.ok(), merges_in_core].into_iter().flatten().min_by_key(effort);
        simplest.ok_or_else(|| self.shortfall(cases_limit, merges_limit))
    }
}

/// Whether some model has the row, by the exact solver.
fn truth_with(instance: &Instance, Choice { vertex, row }: Choice, out_of_time: Deadline) -> Answer {
    let mut rows = instance.initial().to_vec();
    rows[vertex as usize] &= row.alone();
    truth_within(instance, &rows, out_of_time)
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
        Ok(steps) => {
            let steps = localize(&mut finder.board, steps);
            Outcome::Proved(Proof::new(instance, steps).expect("the checker accepts what is found"))
        }
        Err(shortfall) => Outcome::Unproved(shortfall),
    }
}
