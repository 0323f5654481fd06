//! Phantoms, loop witnesses, explanations and acyclicity, against brute force.

use std::cell::RefCell;
use std::collections::BTreeSet;

use crate::support::naive::{self, Table};
use crate::support::strategies::{affirmed, formula, schedule, seeded, tight, untidy};
use crate::support::{Clauses, METHODS, choices, example, instance_of, row, tables, variables};
use nabla_sat::analysis::{
    Budget, Chain, Explanation, LoopSearch, closing_loop, explain, is_acyclic, loop_witness, phantoms, steady_state,
    walk, why_removed,
};
use nabla_sat::generate::ring;
use nabla_sat::run::{Action, Choice};
use nabla_sat::{Instance, Method, Rows, Run, no_deadline};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;

fn rule_out(clauses: Clauses, instance: &Instance, root: Choice) -> bool {
    !naive::is_satisfiable(&[clauses, naive::units(&variables(instance, root.vertex), &root.row.label())].concat())
}

fn clauses_in(chain: &Chain, clauses: &Clauses) -> Clauses {
    chain.clauses.iter().map(|&index| clauses[index as usize].clone()).collect()
}

fn is_cycle_from(root: Choice, cycle: &[u32], steady: &[Table]) -> bool {
    let mut edges = cycle.iter().zip(cycle.iter().cycle().skip(1));
    cycle.len() >= 3
        && cycle[0] == root.vertex
        && BTreeSet::from_iter(cycle).len() == cycle.len()
        && edges.all(|(&from, &to)| steady[from as usize].is_neighbour_of(&steady[to as usize]))
}

/// The length of the shortest loop witness that starts with `path`, by trying every cycle.
fn shortest_witness(steady: &[Table], root: Choice, path: &[u32]) -> Option<usize> {
    let label = root.row.label();
    if is_cycle_from(root, path, steady) && !naive::lap(steady, path, &label).contains(&label) {
        return Some(path.len());
    }
    let last = &steady[path[path.len() - 1] as usize];
    let onward =
        (0..steady.len() as u32).filter(|next| !path.contains(next) && last.is_neighbour_of(&steady[*next as usize]));
    onward.filter_map(|next| shortest_witness(steady, root, &[path, &[next]].concat())).min()
}

/// Checks what the explanation claims, and names its kind.
fn checked_kind(clauses: &Clauses, instance: &Instance, steady: &[Rows], root: Choice, budget: Budget) -> &'static str {
    let is_phantom = rule_out(clauses.clone(), instance, root);
    let explanation = explain(instance, steady, root, budget);
    assert_eq!(explanation != Explanation::InModel, is_phantom);
    match explanation {
        Explanation::InModel => "in a model",
        Explanation::Loop(cycle) => {
            let state = tables(instance, steady);
            let label = root.row.label();
            assert!(is_cycle_from(root, &cycle, &state) && !naive::lap(&state, &cycle, &label).contains(&label));
            assert_ne!(walk(instance, steady, &cycle, root.row).home_after, Some(1));
            "loop"
        }
        Explanation::Rooted { chain, refutes_formula: true, .. } => {
            assert!(!naive::is_satisfiable(&clauses_in(&chain, clauses)));
            "refutation"
        }
        Explanation::Rooted { chain, .. } => {
            assert!(rule_out(clauses_in(&chain, clauses), instance, root));
            let last = chain.links.last().unwrap();
            assert_eq!((last.action.vertex(), last.rows), (root.vertex, root.row.alone()));
            "chain"
        }
        Explanation::Core { vertices, .. } => {
            let without = |left_out: Option<u32>| {
                let kept = vertices.iter().filter(|&&vertex| Some(vertex) != left_out);
                let sets: Vec<_> = kept.map(|&vertex| variables(instance, vertex)).collect();
                clauses.iter().filter(|clause| sets.contains(&naive::variables_in(clause))).cloned().collect()
            };
            assert!(rule_out(without(None), instance, root));
            assert!(vertices.iter().all(|&vertex| !rule_out(without(Some(vertex)), instance, root)));
            "core"
        }
    }
}

#[test]
fn every_phantom_has_a_true_explanation() {
    let budgets =
        [Budget::default(), Budget { loop_edges: 0, ..Budget::default() }, Budget { loop_edges: 0, rooted_steps: 0 }];
    let kinds = RefCell::new(BTreeSet::new());
    // Only a vertex with one row, such as a ring's hub, is likely to need a whole refutation.
    let formulas = prop_oneof![20 => affirmed(), 1 => (3..=5u32).prop_map(|length| ring(length, true))];
    let checked = TestRunner::new(seeded(600)).run(&(formulas, select(budgets.to_vec())), |(clauses, budget)| {
        let instance = instance_of(&clauses);
        let steady = steady_state(&instance).unwrap();
        for root in choices(&instance, &steady) {
            let kind = checked_kind(&clauses, &instance, &steady, root, budget);
            kinds.borrow_mut().insert(kind);
        }
        Ok(())
    });
    checked.unwrap();
    assert_eq!(Vec::from_iter(kinds.take()), ["chain", "core", "in a model", "loop", "refutation"]);
}

#[test]
fn a_spent_budget_never_claims_that_there_is_no_loop() {
    let ring = example("twisted-ring");
    let root = Choice { vertex: 0, row: row("TTT") };
    let steady = steady_state(&ring).unwrap();
    assert_eq!(loop_witness(&ring, &steady, root, 4), LoopSearch::OverBudget);
    let explanation = explain(&ring, &steady, root, Budget { loop_edges: 4, ..Budget::default() });
    assert!(matches!(explanation, Explanation::Rooted { no_loop: false, .. }));
}

proptest! {
    #![proptest_config(seeded(900))]

    #[test]
    fn phantoms_are_exact(clauses in formula()) {
        let instance = instance_of(&clauses);
        let found = steady_state(&instance).map(|steady| phantoms(&instance, &steady, &no_deadline, &|_| ()).unwrap());
        let models = naive::models(&naive::reduced(&clauses));
        let expected = naive::part_a(&clauses).map(|steady| naive::rows_by_models(steady, &models, false));
        prop_assert_eq!(found.map(|rows| tables(&instance, &rows)), expected);
    }

    #[test]
    fn a_shortest_loop_witness_is_found_whenever_there_is_one(
        clauses in affirmed().prop_filter("too many cycles", |clauses| instance_of(clauses).vertex_count() <= 6),
    ) {
        let instance = instance_of(&clauses);
        let steady = steady_state(&instance).unwrap();
        let state = tables(&instance, &steady);
        for root in choices(&instance, &steady) {
            let length = match loop_witness(&instance, &steady, root, u64::MAX) {
                LoopSearch::Found(cycle) => Some(cycle.len()),
                _ => None,
            };
            prop_assert_eq!(length, shortest_witness(&state, root, &[root.vertex]));
            if let LoopSearch::Found(cycle) = closing_loop(&instance, &steady, root, u64::MAX) {
                prop_assert!(is_cycle_from(root, &cycle, &state));
                prop_assert_eq!(naive::lap(&state, &cycle, &root.row.label()), [root.row.label()]);
            }
        }
    }

    #[test]
    fn the_clauses_of_a_chain_rule_its_row_out(
        clauses in formula().prop_map(|clauses| naive::reduced(&clauses)),
        method in select(&METHODS),
        schedule in schedule(),
        step: Index,
    ) {
        let instance = instance_of(&clauses);
        let mut run = Run::new(instance.clone(), method, schedule);
        run.look_ahead(20_000, &no_deadline);
        run.seek(step.index(run.length() as usize * 2 + 1) as u64);
        let open = run.tree().iter().filter(|node| node.closed.is_none_or(|(closed, _)| closed > run.position()));
        let open: Vec<_> = open.map(|node| node.step).collect();

        let missing: Vec<Rows> = run.rows().iter().map(|&rows| Rows::ALL - rows).collect();
        for gone in choices(&instance, &missing) {
            let chain = why_removed(&run, gone.vertex, gone.row.alone());
            let mut premises = clauses_in(&chain, &clauses);
            for link in chain.links.iter().filter(|link| open.contains(&link.step)) {
                let Action::Choose(choice) = link.action else { panic!("{link:?} is no choice") };
                premises.extend(naive::units(&variables(&instance, choice.vertex), &choice.row.label()));
            }
            prop_assert!(chain.links.is_sorted_by_key(|link| link.step));
            prop_assert!(rule_out(premises, &instance, gone), "{:?}", chain);
        }
    }

    #[test]
    fn the_clauses_of_a_refutation_are_unsatisfiable_long_ones_too(clauses in untidy(), schedule in schedule()) {
        let run = crate::support::finished(&instance_of(&clauses), Method::Search, schedule);
        if let Some(emptied) = run.emptied() {
            prop_assert!(!naive::is_satisfiable(&clauses_in(&why_removed(&run, emptied, Rows::ALL), &clauses)));
        }
    }

    #[test]
    fn acyclicity_agrees_with_gyo_and_leaves_no_phantoms(clauses in prop_oneof![tight(), untidy()]) {
        let instance = instance_of(&clauses);
        let sets = naive::partition(&clauses).into_iter().map(|table| table.variables).collect();
        prop_assert_eq!(is_acyclic(&instance), naive::is_acyclic(sets));
        if let Some(steady) = steady_state(&instance).filter(|_| is_acyclic(&instance)) {
            let lost = naive::rows_by_models(tables(&instance, &steady), &naive::models(&naive::reduced(&clauses)), false);
            prop_assert!(lost.iter().all(|table| table.rows.is_empty()));
        }
    }
}
