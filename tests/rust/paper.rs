//! The values that the paper prints.

use crate::support::{clauses_of, counts, example, instance_of, naive, variables};
use nabla_sat::analysis::is_acyclic;
use nabla_sat::instance::Columns;
use nabla_sat::run::{Action, Application, impose};
use nabla_sat::{Event, Method, Row, Rows, Run, Schedule, Verdict};

#[test]
fn section_2_starts_with_three_rows_excluded_from_each_vertex() {
    let paper = example("paper");
    let excluded: Vec<_> = paper.initial().iter().map(|&rows| (Rows::ALL - rows).labels(3)).collect();
    assert_eq!(excluded, [["TTF", "TFT", "FTT"], ["TTT", "TTF", "FTT"], ["TTT", "TTF", "TFF"]]);
    assert_eq!([0, 1, 2].map(|vertex| variables(&paper, vertex)), [[1, 2, 3], [2, 3, 4], [3, 4, 5]]);
}

#[test]
fn section_2_takes_12_applications_in_2_sweeps_and_only_the_third_removes_a_row() {
    let paper = example("paper");
    let mut run = Run::new(paper.clone(), Method::PartA, Schedule::Sweep);
    assert_eq!(counts(&paper, run.rows()), [5, 5, 5]);
    let events: Vec<Event> = std::iter::from_fn(|| run.step()).collect();
    assert_eq!(events.iter().map(|event| event.sweep).collect::<Vec<_>>(), [[Some(1); 6], [Some(2); 6]].concat());

    let removing = events.iter().filter(|event| !event.removed.is_empty());
    let removals: Vec<_> = removing.map(|event| (event.step, event.action, event.removed.labels(3))).collect();
    assert_eq!(removals, [(3, Action::Apply(Application { source: 1, target: 0 }), vec!["TTT".into()])]);
    assert_eq!(counts(&paper, run.rows()), [4, 5, 5]);
    assert_eq!((run.verdict(), run.applications()), (Verdict::Affirmed, 12));
}

#[test]
fn section_2_has_13_models_and_is_acyclic_though_its_graph_is_a_triangle() {
    let paper = example("paper");
    assert_eq!(naive::models(&clauses_of(paper.formula())).len(), 13);
    assert_eq!(paper.edge_count(), 3);
    assert!(is_acyclic(&paper));
}

#[test]
fn section_2_corrected_d1_and_d3_share_a_variable_and_d2_imposes_ttt_and_ttf_on_d3() {
    let paper = example("paper");
    let shared = |a, b| paper.shared_variables(a, b).map(|index| paper.formula().number(index)).collect::<Vec<_>>();
    assert_eq!([shared(0, 1), shared(1, 2), shared(0, 2)], [vec![2, 3], vec![3, 4], vec![3]]);
    let kept = impose(paper.initial()[1], Rows::ALL, paper.shared(1, 2).unwrap());
    assert_eq!((Rows::ALL - kept).labels(3), ["TTT", "TTF"]);
}

#[test]
fn appendix_a_fixes_the_bit_order() {
    assert_eq!(Rows::ALL.labels(3), ["TTT", "TTF", "TFT", "TFF", "FTT", "FTF", "FFT", "FFF"]);
    let true_in = |column| Row::all(3).filter(|row| row.value(column)).map(|row| row.alone().0).sum::<u8>();
    assert_eq!([0, 1, 2].map(true_in), [0b0000_1111, 0b0011_0011, 0b0101_0101]);
}

#[test]
fn appendix_b_constraint_47_makes_tt_and_tf_inadmissible() {
    let first_two = Columns::from_mask(0b011).unwrap();
    let admissible = Rows::ALL - Rows(47);
    assert_eq!(first_two.labels(first_two.forbidden_by(admissible)), ["TT", "TF"]);
    assert_eq!(first_two.labels(first_two.allowed_by(admissible)), ["FT", "FF"]);
}

#[test]
fn figure_4_adds_constraints_0_and_1() {
    let left = [[1, 2, 3], [1, 2, -3], [1, -2, 3], [1, -2, -3], [-1, -2, -3]];
    let instance = instance_of(&left.iter().chain(&[[2, 3, 4]]).map(|clause| clause.to_vec()).collect::<Vec<_>>());
    let kept = impose(instance.initial()[0], Rows::ALL, instance.shared(0, 1).unwrap());
    assert_eq!(Rows::ALL - kept, Rows(0b11));
}

#[test]
fn figure_3_a_variables_values_only_shrink() {
    let mut run = Run::new(example("refuted"), Method::PartA, Schedule::Sweep);
    let values = |run: &Run| -> Vec<Vec<String>> {
        let columns = [0b001, 0b010, 0b100].map(|mask| Columns::from_mask(mask).unwrap());
        run.rows().iter().flat_map(|&rows| columns.map(|column| column.labels(column.allowed_by(rows)))).collect()
    };
    let mut sizes = std::collections::BTreeSet::new();
    let mut before = values(&run);
    while run.step().is_some() {
        let after = values(&run);
        assert!(after.iter().zip(&before).all(|(now, then)| now.iter().all(|value| then.contains(value))));
        sizes.extend(after.iter().map(Vec::len));
        before = after;
    }
    assert_eq!(Vec::from_iter(sizes), [0, 1, 2]);
}
