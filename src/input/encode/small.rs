//! A statement as truth tables of at most three variables, each of which is one vertex.

use super::Clauses;
use crate::input::limits;
use crate::input::postfix::{Connective, Relation, Step, pop};

const VERTEX_WIDTH: usize = 3;

/// A subformula by its truth table. In row `r`, the variable in column `c` is true if bit `c` of `r` is set.
struct Table {
    variables: Vec<u32>,
    true_rows: u8,
}

impl Table {
    fn variable(variable: u32) -> Self {
        Self { variables: vec![variable], true_rows: 0b10 }
    }

    /// Its value in a row of a table on `columns`, which include its own variables.
    fn holds(&self, columns: &[u32], row: u8) -> bool {
        let value = |variable: &u32| columns.iter().position(|column| column == variable).map_or(0, |at| row >> at & 1);
        let own_row = self.variables.iter().rfold(0, |higher, variable| higher << 1 | value(variable));
        self.true_rows >> own_row & 1 == 1
    }

    fn variables_with(&self, other: &Self) -> Vec<u32> {
        let further = other.variables.iter().filter(|variable| !self.variables.contains(variable));
        self.variables.iter().chain(further).copied().collect()
    }

    fn join(&self, connective: Connective, other: &Self) -> Self {
        let variables = self.variables_with(other);
        let holds = |row| {
            let (left, right) = (self.holds(&variables, row), other.holds(&variables, row));
            match connective {
                Connective::Iff => left == right,
                Connective::If => left || !right,
                Connective::Implies => !left || right,
                Connective::Xor => left != right,
                Connective::Or => left || right,
                Connective::And => left && right,
            }
        };
        let true_rows = (0..8).map(|row| u8::from(holds(row)) << row).sum();
        Self { variables, true_rows }
    }

    /// The operands have at most three variables between them.
    fn count(operands: &[Self], relation: Relation, bound: usize) -> Self {
        let mut table = Self { variables: Vec::new(), true_rows: 0 };
        operands.iter().for_each(|operand| table.variables = table.variables_with(operand));
        let trues = |row| operands.iter().filter(|operand| operand.holds(&table.variables, row)).count();
        table.true_rows = (0..8).map(|row| u8::from(relation.holds(trues(row), bound)) << row).sum();
        table
    }

    /// Adds a clause for each false row, from the row that is all true.
    fn add_clauses_to(&self, clauses: &mut Clauses) {
        for row in (0..1u8 << self.variables.len()).rev().filter(|row| self.true_rows >> row & 1 == 0) {
            for (column, &variable) in self.variables.iter().enumerate() {
                clauses.items.push(if row >> column & 1 == 1 { -(variable as i32) } else { variable as i32 });
            }
            clauses.close();
        }
    }
}

/// Whether the statement has few enough variables to be one vertex.
pub fn is_small(statement: &[Step]) -> bool {
    let mut seen = Vec::new();
    statement.iter().all(|step| {
        if matches!(step, Step::Variable(_)) && !seen.contains(&step) {
            seen.push(step);
        }
        seen.len() <= VERTEX_WIDTH
    })
}

/// The clauses of a statement's tables, and how many helpers they have. Helpers count on from `last_variable`.
///
/// It stops short once the clauses are over the limit, for which they will be refused.
pub fn tabulate(statement: &[Step], last_variable: u32) -> (Clauses, u32) {
    let mut clauses = Clauses::default();
    let mut helpers = 0;
    let is_small = is_small(statement);
    let outermost = statement.iter().rposition(|step| *step != Step::Not);
    let mut stack: Vec<Table> = Vec::new();
    for (index, &step) in statement.iter().enumerate() {
        let table = match step {
            Step::Variable(variable) => Table::variable(variable),
            Step::Constant(value) => Table { variables: Vec::new(), true_rows: value.into() },
            Step::Not => {
                let operand = pop(&mut stack);
                Table { true_rows: !operand.true_rows, ..operand }
            }
            Step::Count { relation, bound, operands } => {
                Table::count(&stack.split_off(stack.len() - operands as usize), relation, bound.into())
            }
            Step::Binary(connective) => {
                // An inner table must leave a column for the helper that may come to stand for it.
                let widest = if is_small || Some(index) == outermost { VERTEX_WIDTH } else { VERTEX_WIDTH - 1 };
                let (mut right, mut left) = (pop(&mut stack), pop(&mut stack));
                while left.variables_with(&right).len() > widest {
                    let wider = if left.variables.len() >= right.variables.len() { &mut left } else { &mut right };
                    helpers += 1;
                    let helper = Table::variable(last_variable + helpers);
                    wider.join(Connective::Iff, &helper).add_clauses_to(&mut clauses);
                    *wider = helper;
                }
                left.join(connective, &right)
            }
        };
        stack.push(table);
        if clauses.len() > limits::CLAUSES {
            return (clauses, helpers);
        }
    }
    pop(&mut stack).add_clauses_to(&mut clauses);
    (clauses, helpers)
}
