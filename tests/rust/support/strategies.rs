//! Random formulas that are small enough for brute force, and a seeded way to draw them.

use nabla_sat::Schedule;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use super::{Clauses, naive};

/// The same cases on every run. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` draw others, or more.
pub fn seeded(cases: u32) -> ProptestConfig {
    let given = ProptestConfig::default();
    ProptestConfig {
        cases: if std::env::var_os("PROPTEST_CASES").is_some() { given.cases } else { cases },
        rng_seed: if given.rng_seed == RngSeed::Random { RngSeed::Fixed(2002) } else { given.rng_seed },
        failure_persistence: None,
        max_local_rejects: u32::MAX,
        max_global_rejects: 100_000,
        ..given
    }
}

fn distinct(variables: i32, width: usize) -> impl Strategy<Value = Vec<i32>> {
    subsequence((1..=variables).collect::<Vec<_>>(), width).prop_shuffle()
}

/// The clause on these variables that negates those whose bit is set.
fn signed(variables: &[i32], signs: u32) -> Vec<i32> {
    variables
        .iter()
        .enumerate()
        .map(|(at, &variable)| if signs >> at & 1 == 1 { -variable } else { variable })
        .collect()
}

fn clause(variables: i32, width: usize) -> impl Strategy<Value = Vec<i32>> {
    (distinct(variables, width), any::<u32>()).prop_map(|(chosen, signs)| signed(&chosen, signs))
}

/// Clauses of any width, with repeats, tautologies, gaps in the numbers and, rarely, an empty one.
pub fn untidy() -> impl Strategy<Value = Clauses> {
    let literal = (1..=7i32, any::<bool>()).prop_map(|(variable, negated)| if negated { -variable } else { variable });
    let any_clause = prop_oneof![
        1 => Just(Vec::new()),
        80 => vec(literal, 1..=6),
        60 => clause(7, 2),
        20 => (4..=6usize).prop_flat_map(|width| clause(7, width)),
    ];
    vec(any_clause, 0..14).prop_filter("too many helpers", |clauses| naive::highest(&naive::reduced(clauses)) <= 12)
}

/// 3SAT near the threshold, where Part A is most often wrong.
fn three_sat() -> impl Strategy<Value = Clauses> {
    (4..=8).prop_flat_map(|variables| vec(clause(variables, 3), 2 * variables as usize..5 * variables as usize))
}

/// Parity constraints, whose phantoms often have no loop and survive `rooted`.
fn parities() -> impl Strategy<Value = Clauses> {
    let against = |(chosen, odd): (Vec<i32>, u32)| {
        let signs = (0..1u32 << chosen.len()).filter(move |signs| signs.count_ones() % 2 == odd);
        signs.map(move |signs| signed(&chosen, signs))
    };
    let constraint = (prop_oneof![1 => distinct(7, 2), 4 => distinct(7, 3)], 0..2u32);
    vec(constraint, 3..9).prop_map(move |constraints| constraints.into_iter().flat_map(against).collect())
}

/// A few vertices with any rows excluded: sparse graphs, acyclic ones among them.
pub fn tight() -> impl Strategy<Value = Clauses> {
    let vertex = (distinct(8, 3), vec(0..8u32, 1..6))
        .prop_map(|(chosen, rows)| rows.into_iter().map(|signs| signed(&chosen, signs)).collect::<Clauses>());
    vec(vertex, 1..9).prop_map(|vertices| vertices.concat())
}

pub fn formula() -> impl Strategy<Value = Clauses> {
    prop_oneof![untidy(), three_sat(), parities(), tight()]
}

/// Formulas that Part A affirms, without long clauses, so that a clause is a clause of one vertex.
pub fn affirmed() -> impl Strategy<Value = Clauses> {
    let reduced = formula().prop_map(|clauses| naive::reduced(&clauses));
    reduced.prop_filter("refuted", |clauses| naive::part_a(clauses).is_some())
}

/// The schedules that need no moves by hand.
pub fn schedule() -> impl Strategy<Value = Schedule> {
    prop_oneof![Just(Schedule::Sweep), Just(Schedule::Worklist), any::<u32>().prop_map(Schedule::Random)]
}
