//! What a table says, where that has a simple form. The facts hold of its rows and of no others.

use super::Table;

// The rows of a table on two variables.
const TT: usize = 0;
const TF: usize = 1;
const FT: usize = 2;
const FF: usize = 3;

/// One thing that a table says. Variables are indices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fact {
    /// The variable has this value.
    Value(u32, bool),
    /// The two variables are equal or, with `false`, differ.
    Same(u32, u32, bool),
    /// An odd number of the variables are true or, with `false`, an even number.
    Odd(Vec<u32>, bool),
    /// The number of the variables that are true is in this range.
    Count(Vec<u32>, std::ops::RangeInclusive<usize>),
    /// At least one of the variables has the value beside it.
    Clause(Vec<(u32, bool)>),
    /// If the variable has this value, the facts hold.
    If(u32, bool, Vec<Fact>),
}

fn without(table: &Table, variable: u32) -> Table {
    table.on(&table.variables().iter().copied().filter(|&other| other != variable).collect::<Vec<_>>())
}

/// The fact that gives a variable its value, outright or by one that comes before it.
fn definition(table: &Table, variable: u32) -> Option<Fact> {
    let tied_to = |&earlier: &u32| {
        let pair = table.on(&[earlier, variable]);
        let same = pair.contains(TT);
        let tie = Table::new(pair.variables(), if same { [TT, FF] } else { [TF, FT] });
        (pair == tie).then_some(Fact::Same(earlier, variable, same))
    };
    let value = table.settled(variable).map(|value| Fact::Value(variable, value));
    value.or_else(|| table.variables().iter().take_while(|&&other| other != variable).find_map(tied_to))
}

/// A fact about how many of the variables are true.
fn counting(table: &Table) -> Option<Fact> {
    let variables = table.variables().to_vec();
    let trues = |row: usize| table.variables().len() - row.count_ones() as usize;
    let is_just =
        |holds: &dyn Fn(usize) -> bool| (0..table.capacity()).all(|row| table.contains(row) == holds(trues(row)));
    let range = table.rows().map(trues).min()?..=table.rows().map(trues).max()?;
    let odd = range.start() % 2 == 1;
    if is_just(&|count| (count % 2 == 1) == odd) {
        return Some(Fact::Odd(variables, odd));
    }
    is_just(&|count| range.contains(&count)).then_some(Fact::Count(variables, range))
}

fn clause(table: &Table) -> Option<Fact> {
    let missing = (0..table.capacity()).find(|&row| !table.contains(row))?;
    let against = |(column, &variable): (usize, &u32)| (variable, !table.value(missing, column));
    (table.count() + 1 == table.capacity())
        .then(|| Fact::Clause(table.variables().iter().enumerate().map(against).collect()))
}

/// A switch: one value of a variable allows everything, and the other says something simple.
fn conditional(table: &Table) -> Option<Fact> {
    let mut switches = table.variables().iter().flat_map(|&variable| [(variable, true), (variable, false)]);
    switches.find_map(|(variable, value)| {
        let case = |value| without(&Table::fixing(variable, value).impose_on(table), variable);
        let other_case = case(!value);
        if other_case.count() < other_case.capacity() {
            return None;
        }
        let facts = meaning(&case(value))?;
        (!matches!(facts.last(), Some(Fact::If(..)))).then_some(Fact::If(variable, value, facts))
    })
}

/// The facts that together allow exactly the table's rows. There are none if it has every row.
///
/// `None` if it is empty, or has no simple form.
pub fn meaning(table: &Table) -> Option<Vec<Fact>> {
    if table.is_empty() {
        return None;
    }
    let mut facts = Vec::new();
    let mut rest = *table;
    for &variable in table.variables() {
        if let Some(fact) = definition(&rest, variable) {
            facts.push(fact);
            rest = without(&rest, variable);
        }
    }
    let matters = |&variable: &u32| without(&rest, variable).count() * 2 != rest.count();
    let rest = rest.on(&rest.variables().iter().copied().filter(matters).collect::<Vec<_>>());
    if !rest.variables().is_empty() {
        facts.push(clause(&rest).or_else(|| counting(&rest)).or_else(|| conditional(&rest))?);
    }
    Some(facts)
}
