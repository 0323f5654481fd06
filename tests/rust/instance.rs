//! The reduction, the clausal partition and the instance graph, against their definitions.

use crate::support::strategies::{formula, seeded, untidy};
use crate::support::{clauses_of, counts, example, instance_of, naive, tables, variables};
use nabla_sat::instance::Columns;
use nabla_sat::run::dpll;
use nabla_sat::{Event, Instance, Method, Run, Schedule};
use proptest::prelude::*;

#[test]
fn a_long_clause_is_split_from_the_left_with_helpers_above_the_highest_variable() {
    let instance = instance_of(&[vec![1, 2, 3, 4, 5], vec![-9]]);
    let vertices: Vec<_> = instance.indices().map(|vertex| variables(&instance, vertex)).collect();
    assert_eq!(vertices, [vec![1, 2, 10], vec![3, 10, 11], vec![4, 5, 11], vec![9]]);
    assert_eq!((instance.formula().input_variable_count(), instance.variable_count()), (6, 8));
}

#[test]
fn narrow_vertices_have_two_or_four_rows() {
    let instance = instance_of(&[vec![1], vec![-1, 2]]);
    assert_eq!(counts(&instance, instance.initial()), [1, 3]);
    assert_eq!(instance.initial().iter().map(|rows| rows.0.count_ones()).collect::<Vec<_>>(), [4, 6]);
}

#[test]
fn helpers_can_be_numbered_above_the_highest_variable_allowed() {
    let instance = instance_of(&[vec![1, 2, 3, i32::MAX]]);
    assert_eq!(instance.formula().number(4), 1 << 31);
    assert_eq!(instance.formula().variable(1 << 31), 4);
}

#[test]
fn dot_labels_vertices_and_edges_and_keeps_names_as_text() {
    let dot = instance_of(&[vec![1, 2], vec![2, 3]]).to_dot(&|variable| ["a", "b\"]", "c"][variable as usize].into());
    assert!(dot.starts_with("graph {"), "{dot}");
    assert!(dot.contains(r#"0 [ label = "d1: a b\"]" ]"#), "{dot}");
    assert!(dot.contains(r#"0 -- 1 [ label = "b\"]" ]"#), "{dot}");
}

#[test]
fn components_are_counted() {
    assert_eq!(instance_of(&[vec![1, 2], vec![3], vec![2, 4], vec![5, 6, 7]]).component_count(), 3);
}

#[test]
fn packing_keeps_names() {
    let unpacked = Instance::unpack(&Instance::read("rain -> wet ∧ α₁".as_bytes()).unwrap().pack()).unwrap();
    assert_eq!(unpacked.formula().names().collect::<Vec<_>>(), ["rain", "wet", "α₁"]);
    assert_eq!(unpacked.formula().input_variable_count(), 3);
}

#[test]
fn unpacking_refuses_bytes_that_are_cut_short_or_changed() {
    let packed = example("paper").pack();
    for at in 0..packed.len() {
        let mut changed = packed.clone();
        changed[at] ^= 1;
        assert!(Instance::unpack(&changed).is_none() && Instance::unpack(&packed[..at]).is_none(), "byte {at}");
    }
    assert!(Instance::unpack(&[0; 8]).is_none());
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_partition_follows_its_definition(clauses in formula()) {
        let instance = instance_of(&clauses);
        prop_assert_eq!(&clauses_of(instance.formula()), &clauses);
        prop_assert_eq!(tables(&instance, instance.initial()), naive::partition(&clauses));
        prop_assert_eq!(instance.empty_clause(), clauses.iter().position(Vec::is_empty));
    }

    #[test]
    fn the_reduction_keeps_exactly_the_models(clauses in untidy()) {
        let instance = instance_of(&clauses);
        let initial = tables(&instance, instance.initial());
        let highest = naive::highest(&clauses);
        let helpers = (instance.variable_count() - instance.formula().variable_count()) as i32;
        let mut models: Vec<_> = naive::assignments(highest + helpers)
            .filter(|&model| instance.empty_clause().is_none() && initial.iter().all(|table| table.rows.contains(&table.row_in(model))))
            .map(|model| model % (2 << highest))
            .collect();
        models.sort_unstable();
        models.dedup();
        prop_assert_eq!(models, naive::models(&clauses));
    }

    #[test]
    fn each_constraint_names_the_clause_that_its_row_falsifies(clauses in untidy()) {
        let instance = instance_of(&clauses);
        let mut count = 0;
        for vertex in instance.indices() {
            for constraint in instance.constraints(vertex) {
                let literals = naive::units(&variables(&instance, vertex), &constraint.row.label()).concat();
                let mut written = literals.iter().filter(|literal| literal.abs() <= naive::highest(&clauses));
                prop_assert!(written.all(|literal| clauses[constraint.clause].contains(&-literal)));
                count += 1;
            }
        }
        prop_assert_eq!(count, naive::reduced(&clauses).iter().filter(|clause| !clause.is_empty()).count());
    }

    #[test]
    fn the_graph_joins_vertices_that_share_a_variable(clauses in formula()) {
        let instance = instance_of(&clauses);
        let edges = naive::edges(&naive::partition(&clauses));
        for vertex in instance.indices() {
            let expected: Vec<u32> = edges.iter().filter(|edge| edge.0 == vertex as usize).map(|edge| edge.1 as u32).collect();
            let mut by_cell: Vec<u32> =
                Columns::all(instance.width(vertex)).flat_map(|columns| instance.neighbours_by(vertex, columns)).collect();
            by_cell.sort_unstable();
            prop_assert_eq!(instance.degree(vertex) as usize, expected.len());
            prop_assert_eq!(&instance.neighbours(vertex), &expected);
            prop_assert_eq!(by_cell, expected);
        }
        prop_assert_eq!((instance.edge_count() as usize, instance.graph().edge_count()), (edges.len() / 2, edges.len() / 2));
    }

    #[test]
    fn an_unpacked_instance_runs_like_the_original(clauses in formula()) {
        let events = |instance: &Instance| -> Vec<Event> {
            let mut run = Run::new(instance.clone(), Method::Search, Schedule::Worklist);
            std::iter::from_fn(|| run.step()).collect()
        };
        let instance = instance_of(&clauses);
        let unpacked = Instance::unpack(&instance.pack()).unwrap();
        prop_assert_eq!(unpacked.formula(), instance.formula());
        prop_assert_eq!(unpacked.empty_clause(), instance.empty_clause());
        prop_assert_eq!(events(&unpacked), events(&instance));
        prop_assert_eq!(unpacked.pack(), instance.pack());

        let with_tables = Instance::unpack(&[instance.pack(), instance.pack_tables()].concat()).unwrap();
        prop_assert!(instance.indices().all(|vertex| with_tables.degree(vertex) == instance.degree(vertex)));
        let dpll_events = |instance: &Instance| {
            let mut run = dpll::Run::new(instance.clone(), dpll::Method::Dpll);
            std::iter::from_fn(|| run.step()).collect::<Vec<_>>()
        };
        prop_assert_eq!(dpll_events(&with_tables), dpll_events(&instance));
    }
}
