//! The game, solved: from any values that are held, how many questions catch the liar.

use super::play::{Caught, Play};
use super::rounds::Rounds;
use super::sets::{Sets, VertexSets};
use super::table::Table;
use super::{Stop, all_sets, without};
use crate::input::Literal;
use crate::{Deadline, Instance};

/// What may be held at one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Variables that lie within one vertex.
    PartA,
    /// Any variables, up to this many.
    Width(usize),
}

/// The rounds that changed a set's table, each with the table that it left.
type History = Vec<(u32, Table)>;

/// A liar claims to know a model. One asks for values, holds some, and catches the liar by holding a false clause.
pub struct Game {
    instance: Instance,
    sets: Box<dyn Sets + Send + Sync>,
    /// By size, and then by set. The largest sets have none: nothing can be asked from them.
    histories: Vec<Vec<History>>,
}

impl Game {
    /// Solves the game. `progress` is told what share of the rows has gone.
    pub fn new(instance: &Instance, rule: Rule, deadline: Deadline, progress: &dyn Fn(f64)) -> Result<Self, Stop> {
        match rule {
            Rule::PartA => Self::solve(instance, VertexSets::new(instance), deadline, progress),
            Rule::Width(width) => Self::solve(instance, all_sets(instance, width)?, deadline, progress),
        }
    }

    fn solve(
        instance: &Instance,
        sets: impl Sets + Send + Sync + 'static,
        deadline: Deadline,
        progress: &dyn Fn(f64),
    ) -> Result<Self, Stop> {
        let mut histories: Vec<_> = (0..sets.largest()).map(|size| vec![History::new(); sets.count(size)]).collect();
        let mut rounds = Rounds::start(instance, &sets, deadline, progress)?;
        let mut round = 0;
        while !rounds.is_steady() {
            for (size, histories) in histories.iter_mut().enumerate() {
                rounds.changes(size).for_each(|(set, table)| histories[set].push((round, table)));
            }
            rounds.advance()?;
            round += 1;
        }
        Ok(Self { instance: instance.clone(), sets: Box::new(sets), histories })
    }

    /// The instance that the game is about.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Whether the liar can be caught: whether the rule's test refutes the formula.
    pub fn can_be_won(&self) -> bool {
        self.questions_to_catch(&[]).is_some()
    }

    /// A play in which nothing has been asked yet.
    pub fn start(&self) -> Play<'_> {
        Play::new(self)
    }

    pub(super) fn allows(&self, held: &[Literal]) -> bool {
        self.set_and_row(held).is_some()
    }

    /// The set of the held variables, and the row of their values.
    fn set_and_row(&self, held: &[Literal]) -> Option<(usize, usize)> {
        let mut columns = held.to_vec();
        columns.sort_unstable_by_key(|literal| literal.variable());
        let variables: Vec<u32> = columns.iter().map(|literal| literal.variable()).collect();
        let row = columns.iter().enumerate().map(|(column, literal)| usize::from(!literal.is_negated()) << column);
        Some((self.sets.index(&variables)?, row.sum()))
    }

    /// The fewest questions that are sure to catch the liar, from values that the rule allows to be held.
    pub(super) fn questions_to_catch(&self, held: &[Literal]) -> Option<u32> {
        if let Some(histories) = self.histories.get(held.len()) {
            let (set, row) = self.set_and_row(held)?;
            return histories[set].iter().find(|(_, table)| !table.contains(row)).map(|&(round, _)| round);
        }
        if self.false_clause(held).is_some() {
            return Some(0);
        }
        (0..held.len()).filter_map(|at| self.questions_to_catch(&without(held, at))).min()
    }

    /// The first clause that the held values make false.
    pub(super) fn false_clause(&self, held: &[Literal]) -> Option<Caught> {
        let instance = &self.instance;
        if let Some(clause) = instance.empty_clause() {
            return Some(Caught { clause, vertex: None, literals: Vec::new() });
        }
        let members = held.iter().flat_map(|literal| instance.cells().members.get(literal.variable() as usize));
        let falsified = members.flat_map(|member| {
            let vertex = member.vertex();
            instance.constraints(vertex).filter_map(move |constraint| {
                let literals = || instance.vertex(vertex).clause_against(constraint.row);
                let is_false = |literal: Literal| held.contains(&literal.opposite());
                literals().all(is_false).then(|| Caught {
                    clause: constraint.clause,
                    vertex: Some(vertex),
                    literals: literals().collect(),
                })
            })
        });
        falsified.min_by_key(|caught| caught.clause)
    }
}
