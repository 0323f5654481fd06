//! Needed edges, and the states in which a yes is a proof, against their definitions.

use crate::support::naive::{self, Table};
use crate::support::strategies::{formula, seeded, tight, untidy};
use crate::support::{Clauses, example, finished, instance_of, tables};
use nabla_sat::analysis::{Standstill, is_acyclic, is_model, needed_edges, standstill, steady_state};
use nabla_sat::{Method, Schedule};
use petgraph::algo::is_cyclic_undirected;
use petgraph::graph::UnGraph;
use proptest::prelude::*;

type Edge = (usize, usize);

fn needed(clauses: &Clauses) -> Vec<Edge> {
    needed_edges(&instance_of(clauses)).into_iter().map(|(a, b)| (a as usize, b as usize)).collect()
}

fn all_edges(tables: &[Table]) -> Vec<Edge> {
    naive::edges(tables).into_iter().filter(|(a, b)| a < b).collect()
}

/// Whether a path of the other edges joins its ends, and carries all of its variables.
fn is_redundant(tables: &[Table], edges: &[Edge], (from, to): Edge) -> bool {
    let shared = tables[from].variables.iter().filter(|variable| tables[to].variables.contains(variable));
    let has_all = |vertex: usize| shared.clone().all(|variable| tables[vertex].variables.contains(variable));
    let ways: Vec<Edge> =
        edges.iter().filter(|&&edge| edge != (from, to)).flat_map(|&(a, b)| [(a, b), (b, a)]).collect();
    let mut reached = vec![from];
    while let Some(&(_, next)) = ways.iter().find(|(a, b)| reached.contains(a) && !reached.contains(b) && has_all(*b)) {
        reached.push(next);
    }
    reached.contains(&to)
}

fn propagated_along(edges: &[Edge], mut tables: Vec<Table>) -> Option<Vec<Table>> {
    loop {
        let before = tables.clone();
        for (source, target) in edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]) {
            tables[target] = tables[source].imposed_on(&tables[target]);
        }
        if tables == before {
            return tables.iter().all(|table| !table.rows.is_empty()).then_some(tables);
        }
    }
}

fn with_shuffled_edges() -> impl Strategy<Value = (Clauses, Vec<Edge>)> {
    formula().prop_flat_map(|clauses| {
        let edges = all_edges(&naive::partition(&clauses));
        (Just(clauses), Just(edges).prop_shuffle())
    })
}

#[test]
fn the_examples_need_fewer_edges() {
    assert_eq!(needed_edges(&example("paper")), [(0, 1), (1, 2)]);
    for (name, all, needed) in [("cascade", 9, 5), ("twisted-ring", 6, 6)] {
        assert_eq!((example(name).edge_count(), needed_edges(&example(name)).len()), (all, needed), "{name}");
    }
}

#[test]
fn one_variable_in_every_clause_needs_one_path() {
    let star: Clauses = (1..=100_000).map(|clause| vec![1, 2 * clause, 2 * clause + 1]).collect();
    assert_eq!(needed(&star).len(), 99_999);
}

#[test]
fn a_standstill_has_one_of_two_reasons() {
    let reason = |clauses: &[Vec<i32>]| standstill(&instance_of(clauses), instance_of(clauses).initial());
    assert_eq!(reason(&[vec![1, 2], vec![2, 3]]), Some(Standstill::NothingForbidden));
    assert_eq!(reason(&[vec![1], vec![1, 2], vec![1, -2]]), Some(Standstill::AlreadyAgreed));
    assert_eq!(reason(&[vec![1], vec![1, 2]]), None);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_order_of_dropping_leaves_as_many((clauses, order) in with_shuffled_edges()) {
        let tables = naive::partition(&clauses);
        let mut kept = order.clone();
        for &edge in &order {
            if is_redundant(&tables, &kept, edge) {
                kept.retain(|&other| other != edge);
            }
        }
        let needed = needed(&clauses);
        prop_assert_eq!(needed.len(), kept.len());
        prop_assert!(needed.is_sorted() && needed.iter().all(|edge| order.contains(edge)));
        for &edge in &order {
            prop_assert_eq!(is_redundant(&tables, &needed, edge), !needed.contains(&edge));
        }
    }

    #[test]
    fn part_a_on_needed_edges_reaches_the_same_steady_state(clauses in formula()) {
        let tables = naive::partition(&clauses);
        prop_assert_eq!(propagated_along(&needed(&clauses), tables.clone()), naive::propagated(tables));
    }

    #[test]
    fn needed_edges_form_a_forest_exactly_when_acyclic(clauses in prop_oneof![tight(), untidy()]) {
        let instance = instance_of(&clauses);
        let is_forest = !is_cyclic_undirected(&UnGraph::<(), ()>::from_edges(needed_edges(&instance)));
        let sets = naive::partition(&clauses).into_iter().map(|table| table.variables).collect();
        prop_assert_eq!(is_forest, naive::is_acyclic(sets));
        prop_assert_eq!(is_forest, is_acyclic(&instance));
    }

    #[test]
    fn a_standstill_is_a_part_a_that_affirms_and_removes_nothing(clauses in formula()) {
        let instance = instance_of(&clauses);
        let idle = naive::part_a(&clauses) == Some(naive::partition(&clauses));
        prop_assert_eq!(standstill(&instance, instance.initial()).is_some(), idle);
        if let Some(steady) = steady_state(&instance) {
            prop_assert!(standstill(&instance, &steady).is_some());
        }
    }

    #[test]
    fn rows_are_called_a_model_exactly_when_they_are_one(clauses in formula(), step in 0..60u64) {
        let instance = instance_of(&clauses);
        let mut run = finished(&instance, Method::Search, Schedule::Worklist);
        for position in [run.length(), step] {
            run.seek(position);
            let state = tables(&instance, run.rows());
            let is_state = |&model: &naive::Assignment| state.iter().all(|table| table.rows == [table.row_in(model)]);
            let expected = naive::models(&naive::reduced(&clauses)).iter().any(is_state);
            prop_assert_eq!(is_model(&instance, run.rows()), expected);
        }
    }
}
