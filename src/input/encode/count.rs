//! Counts as clauses. Each helper is defined in one vertex, by the false rows of a table on three variables.

use super::Clauses;
use crate::input::limits;
use crate::input::postfix::Relation;
use crate::input::tallies::Tally;

/// A signed variable, or a value that needs none.
#[derive(Clone, Copy, PartialEq)]
pub enum Bit {
    Literal(i32),
    Constant(bool),
}

impl Bit {
    fn negated(self) -> Self {
        match self {
            Self::Literal(literal) => Self::Literal(-literal),
            Self::Constant(value) => Self::Constant(!value),
        }
    }
}

/// The counts' lists, one after another, and what their helpers stand for.
#[derive(Default)]
pub struct Counted {
    pub literals: Vec<i32>,
    pub tallies: Vec<Tally>,
}

/// Encodes one count. It stops short once the clauses are over the limit, for which they will be refused.
pub struct Counter<'a> {
    pub list: &'a [i32],
    pub clauses: &'a mut Clauses,
    pub last_variable: &'a mut u32,
    pub counted: &'a mut Counted,
}

impl Counter<'_> {
    /// "Exactly one" or "at most one" of four or more, as a chain. A helper says that one of those so far is true.
    pub fn chain(mut self, relation: Relation) {
        let &[mut any, ref middle @ .., next_to_last, last] = self.list else { unreachable!("the list is long") };
        for (so_far, &literal) in (2..).zip(middle) {
            if self.is_over_limit() {
                return;
            }
            let helper = self.helper(so_far, 1, false);
            self.table([any, literal, helper], |[any, own, helper]| !(any && own) && helper == (any || own));
            any = helper;
        }
        self.table([any, next_to_last, last], |row| relation.holds(row.into_iter().filter(|&value| value).count(), 1));
        self.counted.literals.extend(self.list);
    }

    /// Two bits that are both true exactly if the count holds.
    pub fn conditions(mut self, relation: Relation, bound: usize) -> [Bit; 2] {
        let enough = if relation == Relation::AtMost { 0 } else { bound };
        let too_many = if relation == Relation::AtLeast { usize::MAX } else { bound + 1 };
        let open = [enough, too_many].into_iter().filter(|threshold| (1..=self.list.len()).contains(threshold));
        let at_least = self.sequential_counter(open.clone().min().unwrap_or(1), open.max().unwrap_or(0));
        self.counted.literals.extend(self.list);
        let reaches = |threshold: usize| at_least.get(threshold).copied().unwrap_or(Bit::Constant(false));
        [reaches(enough), reaches(too_many).negated()]
    }

    /// Sinz's sequential counter. Entry j says that at least j are true, for j = 0 and from `lowest` to `highest`.
    fn sequential_counter(&mut self, lowest: usize, highest: usize) -> Vec<Bit> {
        let mut at_least = vec![Bit::Constant(false); highest + 1];
        at_least[0] = Bit::Constant(true);
        for (so_far, &literal) in (1..).zip(self.list) {
            if self.is_over_limit() {
                break;
            }
            // A smaller count cannot grow to `lowest` any more.
            let smallest = lowest.saturating_sub(self.list.len() - so_far).max(1);
            for count in (smallest..=highest.min(so_far)).rev() {
                let with_this = match at_least[count - 1] {
                    Bit::Literal(earlier) => {
                        let helper = self.helper(so_far, count, count < so_far);
                        self.table([earlier, literal, helper], |[earlier, own, helper]| helper == (earlier && own));
                        helper
                    }
                    Bit::Constant(_) => literal,
                };
                at_least[count] = Bit::Literal(match at_least[count] {
                    Bit::Literal(without) => {
                        let helper = self.helper(so_far, count, false);
                        self.table([without, with_this, helper], |[without, with, helper]| helper == (without || with));
                        helper
                    }
                    Bit::Constant(_) => with_this,
                });
            }
        }
        at_least
    }

    fn is_over_limit(&self) -> bool {
        self.clauses.len() > limits::CLAUSES
    }

    fn helper(&mut self, so_far: usize, at_least: usize, needs_last: bool) -> i32 {
        self.counted.tallies.push(Tally {
            helper: *self.last_variable,
            start: self.counted.literals.len() as u32,
            so_far: so_far as u32,
            at_least: at_least as u32,
            needs_last: needs_last.into(),
        });
        *self.last_variable += 1;
        *self.last_variable as i32
    }

    fn table(&mut self, literals: [i32; 3], holds: impl Fn([bool; 3]) -> bool) {
        for row in (0..8).map(|bits| [4, 2, 1].map(|bit| bits & bit == 0)).filter(|&row| !holds(row)) {
            self.clauses.push(&[0, 1, 2].map(|column| if row[column] { -literals[column] } else { literals[column] }));
        }
    }
}
