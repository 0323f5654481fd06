//! The families of formulas, and the hunt for counterexamples.

use crate::support::{clauses_of, example, finished, instance_of, naive, row};
use nabla_sat::analysis::{LoopSearch, hunt, loop_witness, steady_state};
use nabla_sat::generate::{parity, pigeonhole, random_3sat, ring};
use nabla_sat::run::Choice;
use nabla_sat::{Method, Schedule, Status};

#[test]
fn random_clauses_have_three_distinct_variables_and_use_every_literal_evenly() {
    let clauses = random_3sat(10, 4000, 7);
    assert_eq!(clauses.len(), 4000);
    assert!(clauses.iter().all(|clause| clause.len() == 3 && naive::variables_in(clause).len() == 3));
    assert_eq!(naive::highest(&clauses), 10);
    for literal in (-10..=10).filter(|&literal| literal != 0) {
        // 600 are expected, with a standard deviation of 23.
        let uses = clauses.iter().filter(|clause| clause.contains(&literal)).count();
        assert!((500..700).contains(&uses), "{literal} occurs {uses} times");
    }
}

/// Links store only a seed, so its formula must never change.
#[test]
fn a_seed_keeps_its_formula() {
    assert_eq!(random_3sat(20, 2, 1), [[-12, 20, -9], [-18, -6, -9]]);
    assert_ne!(random_3sat(20, 2, 2), random_3sat(20, 2, 1));
}

#[test]
fn rings_of_three_are_the_teaching_rings() {
    for (name, twisted) in [("twisted-ring", true), ("straight-ring", false)] {
        assert_eq!(naive::partition(&ring(3, twisted)), naive::partition(&clauses_of(example(name).formula())));
    }
}

#[test]
fn every_ring_is_affirmed_and_only_the_straight_one_has_models() {
    for length in 3..=8 {
        assert!(naive::part_a(&ring(length, true)).is_some());
        assert_eq!([true, false].map(|twisted| naive::models(&ring(length, twisted)).len()), [0, 2]);
    }
}

#[test]
fn a_twisted_rings_witness_goes_all_the_way_round() {
    for length in [4, 5, 50, 2000] {
        let instance = instance_of(&ring(length, true));
        let root = Choice { vertex: 0, row: row("TTT") };
        let found = loop_witness(&instance, &steady_state(&instance).unwrap(), root, u64::MAX);
        assert_eq!(found, LoopSearch::Found((0..length).collect()));
    }
}

#[test]
fn parity_ladders_have_no_model_and_fool_rooted() {
    for (rungs, seed) in (2..=5).flat_map(|rungs| (0..3).map(move |seed| (rungs, seed))) {
        let clauses = parity(rungs, seed);
        assert_eq!(clauses.len() as u32, 8 * rungs);
        assert!(!naive::is_satisfiable(&clauses));
        assert_eq!(finished(&instance_of(&clauses), Method::Rooted, Schedule::Worklist).status(), Status::Affirmed);
    }
}

fn is_minimally_unsatisfiable(clauses: &[Vec<i32>]) -> bool {
    let without = |index: usize| [&clauses[..index], &clauses[index + 1..]].concat();
    !naive::is_satisfiable(clauses) && (0..clauses.len()).all(|index| naive::is_satisfiable(&without(index)))
}

#[test]
fn pigeons_do_not_fit_and_every_clause_is_needed() {
    for holes in 1..=3 {
        let clauses = pigeonhole(holes);
        assert_eq!(naive::highest(&clauses) as u32, holes * (holes + 1));
        assert!(is_minimally_unsatisfiable(&clauses));
    }
}

#[test]
fn the_hunts_catches_fool_part_a_and_are_minimal() {
    for seed in 0..25 {
        let catch = hunt(seed, 2000).unwrap();
        let clauses = clauses_of(&catch.formula);
        assert!(naive::part_a(&clauses).is_some() && is_minimally_unsatisfiable(&clauses), "seed {seed}");
        assert!((8..=catch.clauses_before).contains(&clauses.len()));
        assert_eq!(catch.formula.variable_count() as i32, naive::highest(&clauses));
        assert_eq!(hunt(seed, catch.tries).unwrap().formula, catch.formula);
        assert!(hunt(seed, catch.tries - 1).is_none());
    }
}
