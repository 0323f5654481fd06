//! The definitions, written the slow and obvious way. Nothing here uses the crate.

use super::Clauses;

/// A vertex: its variables, and its rows in letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub variables: Vec<i32>,
    pub rows: Vec<String>,
}

/// Bit `v` is the value of variable `v`.
pub type Assignment = u32;

pub fn is_true(assignment: Assignment, literal: i32) -> bool {
    (assignment >> literal.abs() & 1 == 1) == (literal > 0)
}

pub fn highest(clauses: &[Vec<i32>]) -> i32 {
    clauses.iter().flatten().map(|literal| literal.abs()).max().unwrap_or(0)
}

pub fn assignments(variables: i32) -> impl Iterator<Item = Assignment> {
    (0..1 << variables).map(|bits| bits << 1)
}

pub fn satisfies(assignment: Assignment, clauses: &[Vec<i32>]) -> bool {
    clauses.iter().all(|clause| clause.iter().any(|&literal| is_true(assignment, literal)))
}

pub fn models(clauses: &[Vec<i32>]) -> Vec<Assignment> {
    assignments(highest(clauses)).filter(|&assignment| satisfies(assignment, clauses)).collect()
}

pub fn is_satisfiable(clauses: &[Vec<i32>]) -> bool {
    assignments(highest(clauses)).any(|assignment| satisfies(assignment, clauses))
}

/// Whether the signed numbers list each variable that occurs, ascending, and satisfy every clause.
pub fn is_model(model: &[i32], clauses: &[Vec<i32>]) -> bool {
    model.iter().map(|literal| literal.abs()).eq(variables_in(&clauses.concat()))
        && clauses.iter().all(|clause| clause.iter().any(|literal| model.contains(literal)))
}

pub fn variables_in(literals: &[i32]) -> Vec<i32> {
    let mut variables: Vec<i32> = literals.iter().map(|literal| literal.abs()).collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

/// Drops repeats and tautologies, and splits long clauses from the left.
pub fn reduced(clauses: &[Vec<i32>]) -> Clauses {
    let mut helper = highest(clauses);
    let mut short = Clauses::new();
    for clause in clauses.iter().filter(|clause| !clause.iter().any(|literal| clause.contains(&-literal))) {
        let mut rest: Vec<i32> =
            (0..clause.len()).filter(|&at| !clause[..at].contains(&clause[at])).map(|at| clause[at]).collect();
        while rest.len() > 3 {
            helper += 1;
            short.push(vec![rest[0], rest[1], helper]);
            rest.splice(..2, [-helper]);
        }
        short.push(rest);
    }
    short
}

/// The unit clauses that say what the row says.
pub fn units(variables: &[i32], row: &str) -> Clauses {
    variables
        .iter()
        .zip(row.chars())
        .map(|(&variable, letter)| vec![if letter == 'T' { variable } else { -variable }])
        .collect()
}

impl Table {
    fn full(variables: Vec<i32>) -> Self {
        let mut rows = vec![String::new()];
        for _ in &variables {
            rows = rows.iter().flat_map(|row| [format!("{row}T"), format!("{row}F")]).collect();
        }
        Self { variables, rows }
    }

    pub fn row_in(&self, assignment: Assignment) -> String {
        self.variables.iter().map(|&variable| if is_true(assignment, variable) { 'T' } else { 'F' }).collect()
    }

    pub fn only(&self, row: &str) -> Self {
        Self { variables: self.variables.clone(), rows: vec![row.into()] }
    }

    pub fn is_neighbour_of(&self, other: &Self) -> bool {
        self.variables != other.variables && self.variables.iter().any(|variable| other.variables.contains(variable))
    }

    /// `self ∇ target`.
    pub fn imposed_on(&self, target: &Self) -> Self {
        let agree = |ours: &str, theirs: &str| {
            self.variables.iter().zip(ours.bytes()).all(|(variable, value)| {
                target.variables.iter().zip(theirs.bytes()).all(|(other, its)| other != variable || its == value)
            })
        };
        let supported = |theirs: &&String| self.rows.iter().any(|ours| agree(ours, theirs));
        Self { variables: target.variables.clone(), rows: target.rows.iter().filter(supported).cloned().collect() }
    }
}

/// The clausal partition of the reduced formula, before any application.
pub fn partition(clauses: &[Vec<i32>]) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    for clause in reduced(clauses).iter().filter(|clause| !clause.is_empty()) {
        let variables = variables_in(clause);
        if !tables.iter().any(|table| table.variables == variables) {
            tables.push(Table::full(variables.clone()));
        }
        let table = tables.iter_mut().find(|table| table.variables == variables).unwrap();
        table.rows.retain(|row| units(&variables, row).iter().any(|unit| clause.contains(&unit[0])));
    }
    tables
}

/// Every directed edge, in the order of a sweep.
pub fn edges(tables: &[Table]) -> Vec<(usize, usize)> {
    let pairs = (0..tables.len()).flat_map(|source| (0..tables.len()).map(move |target| (source, target)));
    pairs.filter(|&(source, target)| tables[source].is_neighbour_of(&tables[target])).collect()
}

/// The steady state, or `None` if a vertex runs empty.
pub fn propagated(mut tables: Vec<Table>) -> Option<Vec<Table>> {
    let edges = edges(&tables);
    loop {
        let before = tables.clone();
        for &(source, target) in &edges {
            tables[target] = tables[source].imposed_on(&tables[target]);
        }
        if tables.iter().any(|table| table.rows.is_empty()) {
            return None;
        }
        if tables == before {
            return Some(tables);
        }
    }
}

pub fn part_a(clauses: &[Vec<i32>]) -> Option<Vec<Table>> {
    propagated(partition(clauses)).filter(|_| !clauses.iter().any(Vec::is_empty))
}

fn with_root(tables: &[Table], vertex: usize, row: &str) -> Option<Vec<Table>> {
    let mut trial = tables.to_vec();
    trial[vertex] = trial[vertex].only(row);
    propagated(trial)
}

/// From a steady state, one row a vertex, or `None` at a dead end.
pub fn part_b(steady: Vec<Table>) -> Option<Vec<Table>> {
    (0..steady.len()).try_fold(steady, |tables, vertex| match &tables[vertex].rows[..] {
        [_] => Some(tables),
        rows => with_root(&tables, vertex, &rows[0]),
    })
}

/// From a steady state, singleton consistency.
pub fn rooted(mut tables: Vec<Table>) -> Option<Vec<Table>> {
    loop {
        let before = tables.clone();
        for vertex in 0..tables.len() {
            let rows = tables[vertex].rows.iter().filter(|row| with_root(&tables, vertex, row).is_some());
            tables[vertex].rows = rows.cloned().collect();
            tables = propagated(tables)?;
        }
        if tables == before {
            return Some(tables);
        }
    }
}

/// The tables with only the rows that do, or do not, lie in one of the models.
pub fn rows_by_models(mut tables: Vec<Table>, models: &[Assignment], in_model: bool) -> Vec<Table> {
    for table in &mut tables {
        let used: std::collections::BTreeSet<String> = models.iter().map(|&model| table.row_in(model)).collect();
        table.rows.retain(|row| used.contains(row) == in_model);
    }
    tables
}

/// The rows kept on return from a walk round the cycle, from a row of its first vertex.
pub fn lap(tables: &[Table], cycle: &[u32], row: &str) -> Vec<String> {
    let onward = cycle[1..].iter().chain(&cycle[..1]);
    onward.fold(tables[cycle[0] as usize].only(row), |kept, &next| kept.imposed_on(&tables[next as usize])).rows
}

/// GYO: drop variables that one set alone has, and sets inside another, while there are any.
pub fn is_acyclic(mut sets: Vec<Vec<i32>>) -> bool {
    loop {
        let all = sets.concat();
        for set in &mut sets {
            set.retain(|variable| all.iter().filter(|&other| other == variable).count() > 1);
        }
        let is_inside = |inner: usize, outer: usize| sets[inner].iter().all(|variable| sets[outer].contains(variable));
        match (0..sets.len()).find(|&inner| (0..sets.len()).any(|outer| outer != inner && is_inside(inner, outer))) {
            Some(inner) => _ = sets.remove(inner),
            None => return sets.len() <= 1,
        }
    }
}
