//! The teaching formulas that show where Part A's "yes" is wrong.

use crate::support::{choices, clauses_of, counts, example, finished, naive, row, vertex_on};
use nabla_sat::analysis::{
    Budget, Explanation, LoopSearch, closing_loop, explain, loop_witness, phantoms, steady_state, supports, walk,
};
use nabla_sat::run::{Application, Choice};
use nabla_sat::{Instance, Method, Rows, Run, Schedule, Status, no_deadline};

fn model_count(instance: &Instance) -> usize {
    naive::models(&clauses_of(instance.formula())).len()
}

/// The steady state, and its phantoms.
fn analysed(instance: &Instance) -> (Vec<Rows>, Vec<Choice>) {
    let steady = steady_state(instance).expect("Part A affirms");
    let found = choices(instance, &phantoms(instance, &steady, &no_deadline, &|_| ()).unwrap());
    (steady, found)
}

fn ring_of(instance: &Instance) -> [u32; 3] {
    [[1, 2, 4], [2, 3, 5], [1, 3, 6]].map(|numbers| vertex_on(instance, &numbers))
}

fn has_no_loop(instance: &Instance, steady: &[Rows], root: Choice) -> bool {
    loop_witness(instance, steady, root, u64::MAX) == LoopSearch::None
}

#[test]
fn the_twisted_ring_is_affirmed_without_a_model() {
    let ring = example("twisted-ring");
    let (steady, found) = analysed(&ring);
    assert_eq!(counts(&ring, ring.initial()), [6, 6, 6, 1]);
    assert_eq!(counts(&ring, &steady), [2, 2, 2, 1]);
    assert_eq!((model_count(&ring), found.len()), (0, 7));
}

#[test]
fn the_twisted_rings_six_rows_form_one_loop_that_goes_round_twice() {
    let ring = example("twisted-ring");
    let steady = steady_state(&ring).unwrap();
    let cycle = ring_of(&ring);
    let walked = walk(&ring, &steady, &cycle, row("TTT"));
    let stops: Vec<String> = walked.stops.iter().map(|kept| kept.labels(3).join(" ")).collect();
    assert_eq!(stops, ["TTT", "TTT", "FTT", "FFT", "FFT", "TFT", "TTT"]);
    assert_eq!(walked.home_after, Some(2));

    let root = Choice { vertex: cycle[0], row: row("TTT") };
    assert_eq!(explain(&ring, &steady, root, Budget::default()), Explanation::Loop(cycle.to_vec()));
    let crossing = supports(&ring, &steady, Application { source: cycle[2], target: cycle[0] });
    assert_eq!(crossing, [(row("TFT"), row("TTT")), (row("FTT"), row("FFT"))]);
}

#[test]
fn the_straight_ring_has_the_same_graph_and_counts_at_every_step() {
    let [mut twisted, mut straight] =
        ["twisted-ring", "straight-ring"].map(|name| Run::new(example(name), Method::PartA, Schedule::Sweep));
    while let Some(event) = twisted.step() {
        assert_eq!(straight.step().unwrap().action, event.action);
        assert_eq!(counts(straight.instance(), straight.rows()), counts(twisted.instance(), twisted.rows()));
    }
    assert_eq!((twisted.status(), straight.status()), (Status::Affirmed, Status::Affirmed));
}

#[test]
fn the_straight_ring_has_two_loops_of_three_and_two_models() {
    let ring = example("straight-ring");
    let (steady, found) = analysed(&ring);
    let cycle = ring_of(&ring);
    assert_eq!((model_count(&ring), found.len()), (2, 0));
    for root in ["TTT", "FFT"].map(|label| Choice { vertex: cycle[0], row: row(label) }) {
        let walked = walk(&ring, &steady, &cycle, root.row);
        assert_eq!((walked.stops, walked.home_after), (vec![root.row.alone(); 4], Some(1)));
        assert_eq!(closing_loop(&ring, &steady, root, u64::MAX), LoopSearch::Found(cycle.to_vec()));
    }
}

#[test]
fn the_smallest_wrong_yes_loses_no_row_and_all_24_have_a_loop() {
    let smallest = example("smallest");
    let (steady, found) = analysed(&smallest);
    assert_eq!((smallest.formula().clauses().len(), smallest.variable_count()), (8, 4));
    assert_eq!(steady, smallest.initial());
    assert_eq!((model_count(&smallest), found.len()), (0, 24));
    assert!(found.iter().all(|&root| matches!(loop_witness(&smallest, &steady, root, u64::MAX), LoopSearch::Found(_))));
}

#[test]
fn dead_end_has_7_phantoms_without_a_loop_and_part_b_picks_one() {
    let dead_end = example("dead-end");
    let (steady, found) = analysed(&dead_end);
    assert!(model_count(&dead_end) > 0);
    assert_eq!(found.len(), 7);
    assert!(found.iter().all(|&root| has_no_loop(&dead_end, &steady, root)));

    let part_b = finished(&dead_end, Method::PartB, Schedule::Sweep);
    assert_eq!(part_b.status(), Status::DeadEnd);
    assert!(found.contains(&part_b.tree()[0].choice));
    assert_eq!(finished(&dead_end, Method::Search, Schedule::Sweep).status(), Status::Solved);
}

#[test]
fn rooted_removes_every_phantom_of_dead_end() {
    let dead_end = example("dead-end");
    let (steady, found) = analysed(&dead_end);
    let rooted = finished(&dead_end, Method::Rooted, Schedule::Sweep);
    let removed: Vec<Rows> = steady.iter().zip(rooted.rows()).map(|(&before, &after)| before - after).collect();
    assert_eq!(choices(&dead_end, &removed), found);
    for root in found {
        let explanation = explain(&dead_end, &steady, root, Budget::default());
        assert!(matches!(explanation, Explanation::Rooted { refutes_formula: false, no_loop: true, .. }));
    }
}

#[test]
fn only_search_settles_parity() {
    let parity = example("parity");
    let (steady, found) = analysed(&parity);
    assert_eq!((model_count(&parity), found.len()), (0, 16));
    for root in found {
        let explanation = explain(&parity, &steady, root, Budget::default());
        assert!(matches!(explanation, Explanation::Core { no_loop: true, .. }), "{explanation:?}");
    }
    let rooted = finished(&parity, Method::Rooted, Schedule::Sweep);
    assert_eq!((rooted.status(), rooted.rows()), (Status::Affirmed, parity.initial()));
    assert_eq!(finished(&parity, Method::Search, Schedule::Sweep).status(), Status::Refuted);
}
