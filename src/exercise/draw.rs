//! The formula of a seed: formulas are drawn until one suits the kind.
//!
//! Links hold only the seed, so neither the generator nor the order of its draws may change.

use super::Kind;
use crate::analysis::{Answer, phantoms, steady_state, truth};
use crate::generate::{Clauses, random_3sat};
use crate::proof::{HandMove, by_hand};
use crate::run::{Action, Application};
use crate::{Formula, Instance, Method, Run, Schedule, no_deadline};

const RULES: usize = 6;
const RULE_VARIABLES: u32 = 7;
/// One rule in so many is a clause. The others are odd or even counts, which can be merged in the head.
const CLAUSE_RARITY: u32 = 5;
const MOST_RULE_EDGES: u64 = 10;
/// So many tables fit on a screen.
const MOST_RANDOM_VERTICES: usize = 5;
const RANDOM_VARIABLES: u32 = 5;
const RANDOM_CLAUSES: u32 = 12;
/// A cycle is this long, or one longer.
const EQUALITIES_CYCLE: u32 = 4;
const IMPLICATIONS_CYCLE: u32 = 3;

/// The linear congruential generator of *Numerical Recipes*.
struct Lcg(u32);

impl Lcg {
    fn new(seed: u32) -> Self {
        // Neighbouring seeds would otherwise start on nearly the same number.
        Self(seed.wrapping_mul(0x9E37_79B1))
    }

    fn below(&mut self, bound: u32) -> u32 {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ((u64::from(self.0) * u64::from(bound)) >> 32) as u32
    }

    fn signed(&mut self, variable: i32) -> i32 {
        if self.below(2) == 0 { variable } else { -variable }
    }
}

/// The formula that the seed draws. It is empty where the student writes it.
pub(super) fn draw(kind: Kind, seed: u32) -> Instance {
    let mut random = Lcg::new(seed);
    loop {
        let clauses = match kind {
            Kind::Rows | Kind::Edge => random_3sat(RANDOM_VARIABLES, RANDOM_CLAUSES, random.below(1 << 31)),
            Kind::Yes => equalities(&mut random),
            Kind::Phantom => implications(&mut random),
            Kind::Prove => (0..RULES).flat_map(|_| rule(&mut random)).collect(),
            Kind::Fool => Clauses::new(),
        };
        let instance = Instance::new(Formula::from_clauses(&clauses)).expect("the clauses are few");
        if suits(kind, &instance) {
            return instance;
        }
    }
}

fn cycle_edges(length: u32) -> impl Iterator<Item = (i32, i32)> {
    (1..=length as i32).map(move |variable| (variable, variable % length as i32 + 1))
}

/// Equalities and inequalities round a cycle.
fn equalities(random: &mut Lcg) -> Clauses {
    let links = cycle_edges(EQUALITIES_CYCLE + random.below(2));
    links.flat_map(|(first, second)| odd_of(&[first, random.signed(second)])).collect()
}

/// One clause for each link of a cycle.
fn implications(random: &mut Lcg) -> Clauses {
    let links = cycle_edges(IMPLICATIONS_CYCLE + random.below(2));
    links.map(|(first, second)| vec![random.signed(first), random.signed(second)]).collect()
}

/// A rule on two or three variables.
fn rule(random: &mut Lcg) -> Clauses {
    let width = 2 + random.below(2) as usize;
    let mut variables = Vec::new();
    while variables.len() < width {
        let variable = 1 + random.below(RULE_VARIABLES) as i32;
        if !variables.contains(&variable) {
            variables.push(variable);
        }
    }
    let literals: Vec<i32> = variables.into_iter().map(|variable| random.signed(variable)).collect();
    if random.below(CLAUSE_RARITY) == 0 { vec![literals] } else { odd_of(&literals) }
}

/// Says that an odd number of the literals are true.
fn odd_of(literals: &[i32]) -> Clauses {
    let &[first, second, ref rest @ ..] = literals else { return vec![literals.to_vec()] };
    let case = |first: i32, second: i32| {
        odd_of(&[&[second], rest].concat()).into_iter().map(move |clause| [vec![first], clause].concat())
    };
    case(first, second).chain(case(-first, -second)).collect()
}

fn suits(kind: Kind, instance: &Instance) -> bool {
    let is_steady = || first_application(instance).is_none();
    let has_model = || truth(instance.formula(), &no_deadline) != Answer::Unsat;
    match kind {
        Kind::Rows | Kind::Edge => instance.vertex_count() <= MOST_RANDOM_VERTICES && !is_steady(),
        Kind::Yes => steady_state(instance).is_some(),
        Kind::Phantom => is_steady() && has_model() && has_phantom(instance),
        Kind::Prove => {
            let is_sparse = instance.vertex_count() == RULES && instance.edge_count() <= MOST_RULE_EDGES;
            is_sparse && is_steady() && !has_model() && !is_refuted_by_one_split(instance)
        }
        Kind::Fool => true,
    }
}

fn has_phantom(steady: &Instance) -> bool {
    let found = phantoms(steady, steady.initial(), &no_deadline, &|_| {});
    found.iter().flatten().any(|rows| !rows.is_empty())
}

fn is_refuted_by_one_split(instance: &Instance) -> bool {
    (0..instance.variable_count() as u32).any(|variable| {
        let moves = [HandMove::Split(variable), HandMove::Propagate, HandMove::Propagate];
        by_hand(instance, None, &moves, &|_| String::new()).is_ok_and(|attempt| attempt.proof.is_some())
    })
}

/// The worklist's first application, which removes a row.
pub(super) fn first_application(instance: &Instance) -> Option<Application> {
    match Run::new(instance.clone(), Method::PartA, Schedule::Worklist).step()?.action {
        Action::Apply(application) => Some(application),
        _ => None,
    }
}
