//! What the test files share.

pub mod any_input;
pub mod naive;
pub mod reading;
pub mod strategies;

use nabla_sat::run::Choice;
use nabla_sat::{Formula, Instance, Method, Row, Rows, Run, Schedule};

pub type Clauses = Vec<Vec<i32>>;

pub const METHODS: [Method; 4] = [Method::PartA, Method::PartB, Method::Search, Method::Rooted];

/// The bytes of a file of the project.
pub fn file(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn example(name: &str) -> Instance {
    Instance::read(&file(&format!("examples/{name}.cnf"))).unwrap()
}

pub fn instance_of(clauses: &[Vec<i32>]) -> Instance {
    Instance::new(Formula::from_clauses(clauses)).unwrap()
}

pub fn clauses_of(formula: &Formula) -> Clauses {
    formula.clauses().map(|clause| clause.iter().map(|&literal| formula.signed(literal) as i32).collect()).collect()
}

pub fn finished(instance: &Instance, method: Method, schedule: Schedule) -> Run {
    let mut run = Run::new(instance.clone(), method, schedule);
    run.run_to_end();
    run
}

/// The numbers of a vertex's variables.
pub fn variables(instance: &Instance, vertex: u32) -> Vec<i32> {
    instance.vertex(vertex).variables().iter().map(|&variable| instance.formula().number(variable) as i32).collect()
}

pub fn vertex_on(instance: &Instance, numbers: &[i32]) -> u32 {
    instance.indices().find(|&vertex| variables(instance, vertex) == numbers).unwrap()
}

pub fn counts(instance: &Instance, rows: &[Rows]) -> Vec<u32> {
    instance.indices().map(|vertex| rows[vertex as usize].count(instance.width(vertex))).collect()
}

pub fn row(label: &str) -> Row {
    Row::all(label.len() as u8).find(|row| row.label() == label).unwrap()
}

/// Every row of a state, with its vertex.
pub fn choices(instance: &Instance, rows: &[Rows]) -> Vec<Choice> {
    let of_vertex =
        |vertex: u32| rows[vertex as usize].iter(instance.width(vertex)).map(move |row| Choice { vertex, row });
    instance.indices().flat_map(of_vertex).collect()
}

/// A state in the terms of [`naive`].
pub fn tables(instance: &Instance, rows: &[Rows]) -> Vec<naive::Table> {
    let table = |vertex: u32| naive::Table {
        variables: variables(instance, vertex),
        rows: rows[vertex as usize].labels(instance.width(vertex)),
    };
    instance.indices().map(table).collect()
}
