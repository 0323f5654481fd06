//! A formula in conjunctive normal form, as its author gave it.

use std::fmt::Write;

use bytemuck::{Pod, Zeroable};

use super::postfix::Step;
use super::statements::Statements;
use super::tallies::Tallies;
use super::{Mend, Notice, Skipped};
use crate::lists::Lists;
use crate::pack::{Packer, Unpacker};

/// Variables are looked up in a table by number, if that takes no more than this many entries for each literal.
const TABLE_ENTRIES_PER_LITERAL: usize = 4;

/// A variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Literal(u32);

impl Literal {
    /// The literal on the variable with this index.
    #[inline(always)]
    pub fn new(variable: u32, negated: bool) -> Self {
        Self(variable << 1 | u32::from(negated))
    }

    /// The variable's index. [`Formula::number`] gives the number that the input used.
    #[inline(always)]
    pub fn variable(self) -> u32 {
        self.0 >> 1
    }

    /// Whether this is ¬x rather than x.
    #[inline(always)]
    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    /// ¬x for x, and x for ¬x.
    #[inline(always)]
    pub(crate) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// As [`Formula::from_clauses`] takes it, with the variable's index plus 1 for its number.
    pub(crate) fn signed_by_index(self) -> i32 {
        let number = self.variable() as i32 + 1;
        if self.is_negated() { -number } else { number }
    }
}

/// Clauses over variables that are indexed densely, in the order of their numbers.
///
/// The input's own variables come first. Any higher index is a helper.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    clauses: Lists<Literal>,
    numbers: Vec<u32>,
    names: Lists<u8>,
    pub(super) input_variables: usize,
    pub(super) notices: Vec<Notice>,
    /// By notice.
    pub(super) mends: Vec<Option<Mend>>,
    /// By notice: for a doubt, the line that ends it.
    pub(super) doubts: Vec<Option<String>>,
    pub(super) skipped: Vec<Skipped>,
    /// The formula before it was encoded. It is empty if the clauses say it all.
    pub(super) written: Vec<Step>,
    pub(super) statements: Statements,
    pub(super) tallies: Tallies,
}

impl Formula {
    /// Builds a formula from DIMACS-style literals.
    ///
    /// # Panics
    /// If a literal is 0, or is `i32::MIN`, which has no negation.
    pub fn from_clauses(clauses: &[Vec<i32>]) -> Self {
        let mut lists = Lists::default();
        clauses.iter().for_each(|clause| lists.push(clause));
        assert!(!lists.items.contains(&0) && !lists.items.contains(&i32::MIN), "0 and i32::MIN are not literals");
        Self::numbered(lists)
    }

    pub(super) fn numbered(clauses: Lists<i32>) -> Self {
        let literals = &clauses.items;
        let highest = literals.iter().fold(0, |high, literal| literal.unsigned_abs().max(high));
        let table_fits = highest as usize <= TABLE_ENTRIES_PER_LITERAL * literals.len();
        let mut table = vec![0; if table_fits { highest as usize + 1 } else { 0 }];
        let mut numbers = Vec::new();
        if table.is_empty() {
            numbers.extend(literals.iter().map(|literal| literal.unsigned_abs()));
            numbers.sort_unstable();
            numbers.dedup();
        } else {
            literals.iter().for_each(|literal| table[literal.unsigned_abs() as usize] = 1);
            for (number, index) in table.iter_mut().enumerate().filter(|(_, seen)| **seen == 1) {
                *index = numbers.len() as u32;
                numbers.push(number as u32);
            }
        }
        let clauses = clauses.map(|literal| {
            let number = literal.unsigned_abs();
            let index = match table.get(number as usize) {
                Some(&index) => index,
                None => numbers.partition_point(|&lower| lower < number) as u32,
            };
            Literal::new(index, literal < 0)
        });
        Self { clauses, input_variables: numbers.len(), numbers, ..Self::default() }
    }

    /// Names the first variables. The rest become helpers.
    pub(crate) fn set_names<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        names.for_each(|name| self.names.push(name.as_bytes()));
        self.input_variables = self.names.len();
    }

    /// The clauses, with any repeats and tautologies still in them.
    pub fn clauses(&self) -> impl ExactSizeIterator<Item = &[Literal]> + Clone {
        self.clauses.iter()
    }

    /// The clause at this index.
    pub fn clause(&self, index: usize) -> &[Literal] {
        self.clauses.get(index)
    }

    /// How many variables occur in the clauses, the encoding's helpers included.
    pub fn variable_count(&self) -> usize {
        self.numbers.len()
    }

    /// How many variables the author wrote.
    pub fn input_variable_count(&self) -> usize {
        self.input_variables
    }

    /// A variable's number. Helpers count up from the highest number that occurs.
    pub fn number(&self, variable: u32) -> u32 {
        match self.numbers.get(variable as usize) {
            Some(&number) => number,
            None => self.numbers.last().unwrap_or(&0) + 1 + variable - self.numbers.len() as u32,
        }
    }

    /// The index of the variable with this number: the inverse of [`Formula::number`].
    pub fn variable(&self, number: u32) -> u32 {
        let highest = *self.numbers.last().unwrap_or(&0);
        self.numbers.partition_point(|&lower| lower < number) as u32 + number.saturating_sub(highest + 1)
    }

    /// A literal as DIMACS writes it.
    pub fn signed(&self, literal: Literal) -> i64 {
        let number = i64::from(self.number(literal.variable()));
        if literal.is_negated() { -number } else { number }
    }

    /// The variable's name, if the input named it.
    pub fn name(&self, variable: u32) -> Option<&str> {
        let index = variable as usize;
        (index < self.names.len()).then(|| str::from_utf8(self.names.get(index)).ok())?
    }

    /// The names of variables 1, 2, 3 and so on. There are none if the input used numbers.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        (0..).map_while(|variable| self.name(variable))
    }

    /// What the reader had to say about the text.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// The obvious mend for the notice with this index, if it has one.
    pub fn mend(&self, notice: usize) -> Option<&Mend> {
        self.mends.get(notice)?.as_ref()
    }

    /// If the notice with this index is a doubt: the comment line that, added to the text, keeps it as read.
    pub fn doubt(&self, notice: usize) -> Option<&str> {
        self.doubts.get(notice)?.as_deref()
    }

    /// The first places where words were skipped. None are listed for a very long text.
    pub fn skipped(&self) -> &[Skipped] {
        &self.skipped
    }

    /// Turns values, by variable index, into a model: a signed number for each input variable.
    ///
    /// # Panics
    /// If the values falsify a clause. Every model passes through here, so a wrong one is never shown.
    pub(crate) fn checked_model(&self, values: &[bool]) -> Vec<i32> {
        let holds = |literal: &Literal| values[literal.variable() as usize] != literal.is_negated();
        assert!(self.clauses().all(|clause| clause.iter().any(holds)), "the model falsifies a clause");
        let signed = |(&number, &value)| if value { number as i32 } else { -(number as i32) };
        self.numbers[..self.input_variables].iter().zip(values).map(signed).collect()
    }

    /// The formula as DIMACS, with any names in comments.
    pub fn to_dimacs(&self) -> String {
        let mut text = String::new();
        let named = if self.names.len() == 0 { 0 } else { self.variable_count() };
        for variable in 0..named as u32 {
            _ = writeln!(text, "c {} = {}", variable + 1, self.shown_variable(variable));
        }
        if let Some(conclusion) = self.conclusion_in_words() {
            _ = writeln!(text, "c The question is whether this follows: {conclusion}");
            _ = writeln!(text, "c Its negation is among the clauses, so it follows if they are unsatisfiable.");
        }
        _ = writeln!(text, "p cnf {} {}", self.numbers.last().unwrap_or(&0), self.clauses.len());
        for clause in self.clauses() {
            clause.iter().for_each(|&literal| _ = write!(text, "{} ", self.signed(literal)));
            text.push_str("0\n");
        }
        text
    }

    /// Notices and the written form are left out: they are about the text, which stays with the reader.
    pub(crate) fn pack(&self, packer: &mut Packer) {
        self.clauses.pack(packer);
        packer.put(&self.numbers);
        self.names.pack(packer);
        packer.put(&[self.input_variables]);
        self.statements.pack(packer);
        self.tallies.pack(packer);
    }

    pub(crate) fn unpack(unpacker: &mut Unpacker) -> Self {
        Self {
            clauses: Lists::unpack(unpacker),
            numbers: unpacker.take(),
            names: Lists::unpack(unpacker),
            input_variables: unpacker.take()[0],
            statements: Statements::unpack(unpacker),
            tallies: Tallies::unpack(unpacker),
            ..Self::default()
        }
    }
}
