//! A student's own copy of an exercise: variables permuted, signs flipped and vertices reordered.
//!
//! The copy is isomorphic to the original and is asked the same thing, so it is exactly as hard.
//! Hand-ins hold only the name, so what a name draws must never change.

use super::fields::hash;
use super::model::table_variables;
use super::{Exercise, Task};
use crate::generate::Clauses;
use crate::input::Literal;
use crate::proof::Step;
use crate::random::Random;
use crate::run::{Application, Choice};
use crate::{Formula, Instance, Row, Rows};

#[derive(Clone)]
pub(super) struct Variant {
    original: Instance,
    /// What each of the original's variables has become.
    literals: Vec<Literal>,
    /// Where each of the original's vertices has gone.
    vertices: Vec<u32>,
}

/// A name without the differences of case and spacing that its owner would not notice.
pub(super) fn normalised_name(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

fn shuffled(length: usize, random: &mut Random) -> Vec<u32> {
    let mut order: Vec<u32> = (0..length as u32).collect();
    for last in (1..length).rev() {
        order.swap(last, random.below(last as u32 + 1) as usize);
    }
    order
}

impl Variant {
    fn draw(original: &Instance, random: &mut Random) -> Self {
        let variables = table_variables(original);
        let mut literals = vec![Literal::new(0, false); original.variable_count()];
        for (&variable, image) in variables.iter().zip(shuffled(variables.len(), random)) {
            literals[variable as usize] = Literal::new(image, random.below(2) == 1);
        }
        Self { original: original.clone(), literals, vertices: shuffled(original.vertex_count(), random) }
    }

    fn instance(&self) -> Instance {
        let original = &self.original;
        let sources = original.indices().map(|vertex| self.original_vertex(vertex));
        let clauses =
            sources.flat_map(|source| original.vertex(source).clauses_leaving(original.initial()[source as usize]));
        let clauses = clauses.map(|clause| clause.map(|literal| self.literal(literal).signed_by_index()).collect());
        let mut formula = Formula::from_clauses(&clauses.collect::<Clauses>());
        let name = |variable| original.formula().shown_variable(variable);
        let names: Vec<String> = table_variables(original).into_iter().map(name).collect();
        formula.set_names(names.iter().map(String::as_str));
        Instance::new(formula).expect("it is no larger than the original")
    }

    fn literal(&self, literal: Literal) -> Literal {
        let image = self.literals[literal.variable() as usize];
        if literal.is_negated() { image.opposite() } else { image }
    }

    /// The vertices that a proof merges come after the formula's own, and keep their numbers.
    fn vertex(&self, vertex: u32) -> u32 {
        self.vertices.get(vertex as usize).copied().unwrap_or(vertex)
    }

    fn row(&self, vertex: u32, row: Row) -> Row {
        let mut clause: Vec<Literal> =
            self.original.vertex(vertex).clause_against(row).map(|literal| self.literal(literal)).collect();
        clause.sort_by_key(|literal| literal.variable());
        Row::of(clause.iter().map(|literal| literal.is_negated()))
    }

    fn rows(&self, vertex: u32, rows: Rows) -> Rows {
        Rows::of(rows.iter(self.original.width(vertex)).map(|row| self.row(vertex, row)))
    }

    fn application(&self, Application { source, target }: Application) -> Application {
        Application { source: self.vertex(source), target: self.vertex(target) }
    }

    fn steps(&self, steps: &[Step]) -> Vec<Step> {
        let image_of = |step: &Step| match *step {
            Step::Suppose(Choice { vertex, row }) => {
                Step::Suppose(Choice { vertex: self.vertex(vertex), row: self.row(vertex, row) })
            }
            Step::Apply(application) => Step::Apply(self.application(application)),
            Step::Merge { first, second, ref variables } => {
                let mut variables: Vec<u32> =
                    variables.iter().map(|&variable| self.literals[variable as usize].variable()).collect();
                variables.sort_unstable();
                Step::Merge { first: self.vertex(first), second: self.vertex(second), variables }
            }
            Step::Split { variable, ref cases } => {
                let image = self.literals[variable as usize];
                let mut cases = cases.each_ref().map(|case| self.steps(case));
                if image.is_negated() {
                    cases.reverse();
                }
                Step::Split { variable: image.variable(), cases }
            }
        };
        steps.iter().map(image_of).collect()
    }

    fn task(&self, task: &Task) -> Task {
        match task {
            Task::Rows(application) => Task::Rows(self.application(*application)),
            Task::Lap { cycle, root } => Task::Lap {
                cycle: cycle.iter().map(|&vertex| self.vertex(vertex)).collect(),
                root: self.row(cycle[0], *root),
            },
            Task::Prove { moves, steps } => Task::Prove { moves: *moves, steps: self.steps(steps) },
            Task::Edge | Task::Model | Task::Phantom | Task::Fool(_) => task.clone(),
        }
    }

    fn original_vertex(&self, vertex: u32) -> u32 {
        self.vertices.iter().position(|&image| image == vertex).expect("the vertices are permuted") as u32
    }
}

impl Exercise {
    /// The variant that a student of this name gets as the question with this index on a sheet.
    pub fn variant(&self, name: &str, index: usize) -> Self {
        if matches!(self.task, Task::Fool(_)) {
            return self.clone();
        }
        let seed = u64::from(hash(&normalised_name(name))) << 32 | index as u64;
        let variant = Variant::draw(&self.instance, &mut Random::new(seed));
        let sources = self.instance.indices().map(|vertex| variant.original_vertex(vertex));
        let rows = sources.map(|source| variant.rows(source, self.rows[source as usize])).collect();
        Self {
            instance: variant.instance(),
            rows,
            task: variant.task(&self.task),
            grammar: self.grammar,
            variant: Some(variant),
        }
    }

    /// The formula of the sheet's own exercise.
    pub(super) fn original_instance(&self) -> &Instance {
        self.variant.as_ref().map_or(&self.instance, |variant| &variant.original)
    }

    /// The vertex as the sheet's own exercise has it, so that different students' mistakes can be compared.
    pub(super) fn original_vertex(&self, vertex: u32) -> u32 {
        self.variant.as_ref().map_or(vertex, |variant| variant.original_vertex(vertex))
    }

    /// The same for a row.
    pub(super) fn original_row(&self, Choice { vertex, row }: Choice) -> Choice {
        let Some(variant) = &self.variant else { return Choice { vertex, row } };
        let vertex = variant.original_vertex(vertex);
        let source = Row::all(row.width).find(|&source| variant.row(vertex, source) == row);
        Choice { vertex, row: source.expect("the rows are permuted") }
    }
}
