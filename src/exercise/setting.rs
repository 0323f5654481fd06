//! From a question to an exercise: whether the kind fits the formula, and what exactly is asked.

use std::fmt;

use super::draw::{draw, first_application};
use super::model::model_within;
use super::variant::Variant;
use super::{Kind, Outcome, Question, Subject, limits};
use crate::analysis::{Budget, closing_loop, phantoms, steady_state, walk};
use crate::input::{Encoding, Grammar};
use crate::proof::{self, Proof, Request, Size, Step, refuting_loop};
use crate::run::{Application, Choice};
use crate::{Instance, Row, Rows, no_deadline};

const FEWEST_FOOLING_VARIABLES: usize = 3;
/// How many different counts of variables the seeds ask for.
const FOOLING_SIZES: usize = 4;

/// Why a question cannot be set, in a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unfit(String);

impl fmt::Display for Unfit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Unfit {}

fn unfit<T>(reason: impl Into<String>) -> Result<T, Unfit> {
    Err(Unfit(reason.into()))
}

/// What the student is to do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Task {
    /// Name the rows that this application removes.
    Rows(Application),
    /// Name an application that removes a row.
    Edge,
    /// Follow a row once round a cycle, and say whether there is a model.
    Lap {
        /// At each of these vertices the walk keeps one row.
        cycle: Vec<u32>,
        /// The row of the cycle's first vertex that the walk starts on.
        root: Row,
    },
    /// Say whether there is a model, and give one. This is asked where no loop can be followed.
    Model,
    /// Name a phantom.
    Phantom,
    /// Write a wrong yes on this many variables.
    Fool(usize),
    /// Prove that there is no model.
    Prove {
        /// The most splits and merges that are right.
        moves: usize,
        /// A proof with so many.
        steps: Vec<Step>,
    },
}

/// A question that is ready to be answered.
#[derive(Clone)]
pub struct Exercise {
    pub(super) instance: Instance,
    pub(super) rows: Vec<Rows>,
    pub(super) task: Task,
    pub(super) grammar: Grammar,
    /// How it was made from the sheet's own exercise, if it is a student's variant.
    pub(super) variant: Option<Variant>,
}

impl Exercise {
    /// Sets the question, or says why its kind does not fit its formula.
    pub fn set(question: &Question) -> Result<Self, Unfit> {
        let instance = match &question.subject {
            Subject::Seed(seed) => draw(question.kind, *seed),
            Subject::Formula(text, encoding) => read(text, *encoding, question.grammar)?,
        };
        let rows = shown_rows(question.kind, &instance)?;
        let task = match (question.kind, &question.subject) {
            (Kind::Rows, _) => Task::Rows(useful_application(&instance)?),
            (Kind::Edge, _) => useful_application(&instance).map(|_| Task::Edge)?,
            (Kind::Yes, Subject::Seed(_)) => lap_from_first_row(&instance, &rows, instance.indices().collect()),
            (Kind::Yes, _) => verdict_task(&instance, &rows),
            (Kind::Phantom, _) => phantom_task(&instance, &rows)?,
            (Kind::Fool, &Subject::Seed(seed)) => {
                Task::Fool(FEWEST_FOOLING_VARIABLES + seed.wrapping_sub(1) as usize % FOOLING_SIZES)
            }
            (Kind::Fool, _) => return unfit("It takes no formula: the students write their own."),
            (Kind::Prove, _) => proof_task(&instance)?,
        };
        let exercise = Self { instance, rows, task, grammar: question.grammar, variant: None };
        // A merge by hand keeps more variables than the engine's may, so it can be too wide.
        let is_own_proof = question.kind == Kind::Prove && !matches!(question.subject, Subject::Seed(_));
        if is_own_proof && exercise.mark(&exercise.key().answer, Encoding::Direct).outcome != Outcome::Right {
            return unfit("The shortest proof that Nabla finds cannot be made by hand.");
        }
        Ok(exercise)
    }

    /// The formula. It is empty where the student writes one.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The admissible rows that the student sees: the initial ones, or the steady ones where the yes is in question.
    pub fn rows(&self) -> &[Rows] {
        &self.rows
    }

    /// What the student is to do.
    pub fn task(&self) -> &Task {
        &self.task
    }
}

fn read(text: &str, encoding: Encoding, grammar: Grammar) -> Result<Instance, Unfit> {
    if text.len() > limits::FORMULA_BYTES {
        return unfit("Its text is longer than the 8,000 bytes that a question can hold.");
    }
    Instance::read_for_exercise(text, encoding, grammar).or_else(|error| unfit(error.to_string()))
}

fn shown_rows(kind: Kind, instance: &Instance) -> Result<Vec<Rows>, Unfit> {
    let vertices = instance.vertex_count();
    match kind {
        Kind::Fool => Ok(Vec::new()),
        Kind::Rows => Ok(instance.initial().to_vec()),
        _ if vertices > limits::VERTICES => {
            unfit(format!("It has {vertices} vertices, and a question shows at most {} tables.", limits::VERTICES))
        }
        _ if vertices == 0 => unfit("It has no vertex."),
        Kind::Edge => Ok(instance.initial().to_vec()),
        Kind::Yes | Kind::Phantom | Kind::Prove => match steady_state(instance) {
            None => unfit("Part A refutes this formula, so there is no yes to doubt."),
            Some(_) if kind == Kind::Prove => Ok(instance.initial().to_vec()),
            Some(steady) => Ok(steady),
        },
    }
}

fn useful_application(instance: &Instance) -> Result<Application, Unfit> {
    match first_application(instance) {
        Some(application) => Ok(application),
        None if steady_state(instance).is_none() => unfit("Its clauses contradict each other before ∇ is applied."),
        None => unfit("No application of ∇ removes a row from this formula."),
    }
}

fn lap_from_first_row(instance: &Instance, steady: &[Rows], cycle: Vec<u32>) -> Task {
    let root = steady[cycle[0] as usize].iter(instance.width(cycle[0])).next();
    Task::Lap { cycle, root: root.expect("no steady vertex is empty") }
}

/// The rows that a walk keeps at each stop of its first lap, the return included.
pub(super) fn lap(instance: &Instance, steady: &[Rows], cycle: &[u32], root: Row) -> Vec<(u32, Vec<Row>)> {
    let stops = walk(instance, steady, cycle, root).stops;
    let vertices = cycle[1..].iter().chain(&cycle[..1]);
    vertices.zip(&stops[1..]).map(|(&vertex, kept)| (vertex, kept.iter(instance.width(vertex)).collect())).collect()
}

/// A lap, if some loop shows the verdict and has just one row to pick at each stop.
fn verdict_task(instance: &Instance, steady: &[Rows]) -> Task {
    let has_one_way = |task: &Task| match task {
        Task::Lap { cycle, root } => lap(instance, steady, cycle, *root).iter().all(|(_, kept)| kept.len() == 1),
        _ => false,
    };
    let found = if model_within(instance, steady).is_some() {
        instance.indices().filter_map(|vertex| closing_lap(instance, steady, vertex)).find(has_one_way)
    } else {
        refuting_loop(instance, steady).map(|cycle| lap_from_first_row(instance, steady, cycle)).filter(has_one_way)
    };
    found.unwrap_or(Task::Model)
}

fn closing_lap(instance: &Instance, steady: &[Rows], vertex: u32) -> Option<Task> {
    let row = steady[vertex as usize].iter(instance.width(vertex)).next()?;
    let cycle = closing_loop(instance, steady, Choice { vertex, row }, Budget::default().loop_edges).cycle()?;
    Some(Task::Lap { cycle, root: row })
}

pub(super) fn phantom_rows(instance: &Instance, steady: &[Rows]) -> Vec<Choice> {
    let found = phantoms(instance, steady, &no_deadline, &|_| {}).expect("there is no deadline");
    let at = |vertex: u32| found[vertex as usize].iter(instance.width(vertex)).map(move |row| Choice { vertex, row });
    instance.indices().flat_map(at).collect()
}

fn phantom_task(instance: &Instance, steady: &[Rows]) -> Result<Task, Unfit> {
    if model_within(instance, steady).is_none() {
        return unfit("It has no model, so every row is a phantom and no answer could be wrong.");
    }
    if phantom_rows(instance, steady).is_empty() {
        return unfit("It has no phantom: each row that Part A keeps is in a model.");
    }
    Ok(Task::Phantom)
}

/// The splits and merges of a proof.
pub(super) fn moves_of(size: Size) -> usize {
    size.cases - 1 + size.merges
}

fn proof_task(instance: &Instance) -> Result<Task, Unfit> {
    let search = |by| proof::prove(instance, Request { row: None, by }, &no_deadline, &|_| {});
    let simpler = match search(None) {
        proof::Outcome::Proved(proof) => proof,
        proof::Outcome::Model => return unfit("It has a model, so the yes is true."),
        _ => return unfit("Nabla finds no proof for it within its limits."),
    };
    let other_kind = if simpler.size().cases > 1 { proof::Kind::Merges } else { proof::Kind::Cases };
    let shortest: Proof = match search(Some(other_kind)) {
        proof::Outcome::Proved(other) if moves_of(other.size()) < moves_of(simpler.size()) => other,
        _ => simpler,
    };
    let moves = moves_of(shortest.size());
    if moves > limits::MOVES {
        return unfit(format!("The shortest proof that Nabla finds takes {moves} moves, too many to ask for."));
    }
    Ok(Task::Prove { moves, steps: shortest.steps().to_vec() })
}
