//! The plain objects that describe an instance and its state.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::Columns;
use crate::{Instance, Row, Rows, input};

pub fn numbers(instance: &Instance, variables: &mut dyn Iterator<Item = u32>) -> Vec<u32> {
    variables.map(|variable| instance.formula().number(variable)).collect()
}

pub fn variables_of(instance: &Instance, vertex: u32) -> Vec<u32> {
    numbers(instance, &mut instance.vertex(vertex).variables().iter().copied())
}

/// Something that was read otherwise than it was written.
#[derive(Serialize, Tsify)]
pub struct Notice {
    pub line: usize,
    pub message: String,
    /// The writer may well have meant other clauses.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "true")]
    pub doubt: Option<bool>,
}

/// What a text asks about. It follows from the other statements exactly if the formula has no model.
#[derive(Serialize, Tsify)]
pub struct Conclusion {
    /// With the variables' names.
    text: String,
    /// With each variable as its number in braces.
    template: String,
    /// The clauses of its negation are those from this index, and before `end`.
    start: usize,
    end: usize,
}

/// A clause of a vertex.
#[derive(Serialize, Tsify)]
pub struct Constraint {
    /// The index of the input's clause that this is, or is a piece of.
    pub clause: usize,
    /// The one row that falsifies it.
    pub row: String,
}

/// One of the parts that a formula's top-level "and"s join.
#[derive(Serialize, Tsify)]
pub struct Statement {
    /// As it was typed, with each variable as its number in braces: `{1} xor {2}`.
    template: String,
    /// The comment at the end of its line.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    caption: Option<String>,
    /// The index of the first clause that it became.
    first: usize,
    /// The index of the last.
    last: usize,
}

impl From<input::Statement<'_>> for Statement {
    fn from(input::Statement { template, caption, clauses }: input::Statement) -> Self {
        Self {
            template: template.into(),
            caption: caption.map(String::from),
            first: clauses.start,
            last: clauses.end - 1,
        }
    }
}

/// The size of an instance.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    /// Before long clauses are split.
    clauses: usize,
    /// Without helpers.
    variables: usize,
    helpers: usize,
    vertices: usize,
    edges: f64,
    /// The index of the first empty clause.
    empty_clause: Option<usize>,
    notices: Vec<Notice>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    conclusion: Option<Conclusion>,
}

impl Summary {
    pub fn of(instance: &Instance) -> Self {
        let formula = instance.formula();
        let notice = |(index, notice): (usize, &input::Notice)| Notice {
            line: notice.line,
            message: notice.message.clone(),
            doubt: formula.doubt(index).map(|_| true),
        };
        let conclusion = |(asked, text): (&input::Conclusion, String)| Conclusion {
            text,
            template: asked.template.clone(),
            start: asked.clauses.start,
            end: asked.clauses.end,
        };
        Self {
            clauses: formula.clauses().len(),
            variables: formula.input_variable_count(),
            helpers: instance.variable_count() - formula.input_variable_count(),
            vertices: instance.vertex_count(),
            edges: instance.edge_count() as f64,
            empty_clause: instance.empty_clause(),
            notices: formula.notices().iter().enumerate().map(notice).collect(),
            conclusion: formula.conclusion().zip(formula.conclusion_in_words()).map(conclusion),
        }
    }
}

/// One row of a vertex's table.
#[derive(Serialize, Tsify)]
pub struct RowState {
    row: String,
    admissible: bool,
    /// The index of the input's first clause that excludes the row, whole or as a piece.
    clause: Option<usize>,
    /// The clause against this row, in signed variable numbers.
    literals: Vec<f64>,
}

/// A vertex with its table.
#[derive(Serialize, Tsify)]
pub struct VertexState {
    variables: Vec<u32>,
    rows: Vec<RowState>,
    /// How many rows are admissible.
    count: u32,
}

impl VertexState {
    pub fn of(instance: &Instance, vertex: u32, admissible: Rows) -> Self {
        let width = instance.width(vertex);
        let excluded = Rows::ALL - instance.initial()[vertex as usize];
        let first_clause_against = |row| instance.constraints(vertex).find(|own| own.row == row).map(|own| own.clause);
        let signed = |literal| instance.formula().signed(literal) as f64;
        let state = |row: Row| RowState {
            row: row.label(),
            admissible: admissible.contains(row),
            clause: if excluded.contains(row) { first_clause_against(row) } else { None },
            literals: instance.vertex(vertex).clause_against(row).map(signed).collect(),
        };
        Self {
            variables: variables_of(instance, vertex),
            rows: Row::all(width).map(state).collect(),
            count: admissible.count(width),
        }
    }
}

/// One of a vertex's six cells (Fig. 2).
#[derive(Serialize, Tsify)]
pub struct Cell {
    variables: Vec<u32>,
    /// The joint values that the vertex's admissible rows give them. For one variable, this is Fig. 3.
    allowed: Vec<String>,
    /// How many neighbours share exactly these variables.
    size: usize,
    /// The first of those neighbours.
    neighbours: Vec<u32>,
}

impl Cell {
    pub fn of(instance: &Instance, vertex: u32, columns: Columns, admissible: Rows, listed: usize) -> Self {
        let variables = instance.vertex(vertex).variables();
        let mut neighbours: Vec<u32> = instance.neighbours_by(vertex, columns).collect();
        let size = neighbours.len();
        neighbours.truncate(listed);
        let variables = numbers(instance, &mut columns.positions().iter().map(|&position| variables[position]));
        Self { variables, allowed: columns.labels(columns.allowed_by(admissible)), size, neighbours }
    }
}
