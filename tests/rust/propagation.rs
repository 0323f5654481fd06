//! The operator and Part A, under every schedule.

use crate::support::naive::{self, Table};
use crate::support::strategies::{affirmed, formula, schedule, seeded};
use crate::support::{example, finished, instance_of, tables};
use nabla_sat::generate::{random_3sat, ring};
use nabla_sat::run::{Action, Application, Move, MoveError};
use nabla_sat::{Method, Rows, Run, Schedule, Status, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

/// The steady state of a run that has ended, or `None` if it refuted the formula.
fn outcome(run: &Run) -> Option<Vec<Table>> {
    assert_ne!(run.verdict(), Verdict::Running);
    (run.verdict() == Verdict::Affirmed).then(|| tables(run.instance(), run.rows()))
}

fn applications(run: &mut Run) -> Vec<(usize, usize)> {
    let edge = |action| match action {
        Action::Apply(Application { source, target }) => (source as usize, target as usize),
        other => panic!("Part A made {other:?}"),
    };
    std::iter::from_fn(|| run.step()).map(|event| edge(event.action)).collect()
}

#[test]
fn the_random_schedule_depends_on_its_seed_alone() {
    let order = |seed| applications(&mut Run::new(example("cascade"), Method::PartA, Schedule::Random(seed)));
    assert_eq!(order(1), order(1));
    assert_ne!(order(1), order(2));
}

#[test]
fn the_worklist_looks_at_a_bounded_number_of_vertices_for_each_vertex() {
    let mut star = random_3sat(3000, 3000, 1);
    star.iter_mut().for_each(|clause| clause[0] = 5000);
    star.push(vec![-5000]);
    for clauses in [star, ring(3000, true)] {
        let instance = instance_of(&clauses);
        let run = finished(&instance, Method::PartA, Schedule::Worklist);
        // A vertex is in three cells that narrow at most twice, and three that narrow at most four times.
        assert!((1..=18 * instance.vertex_count() as u64).contains(&run.looks()), "{}", run.looks());
    }
}

#[test]
fn an_impossible_move_is_refused_and_changes_nothing() {
    let apply = |source, target| Move::Apply(Application { source, target });
    let mut run = Run::new(example("cascade"), Method::PartA, Schedule::ByHand);
    for (source, target) in [(0, 0), (0, 4), (0, 99), (99, 0)] {
        assert_eq!(run.make(apply(source, target)), Err(MoveError::NotAnEdge));
    }
    assert_eq!((run.length(), run.status(), run.step()), (0, Status::Waiting, None));
    assert_eq!(
        finished(&example("refuted"), Method::PartA, Schedule::Sweep).make(apply(0, 1)),
        Err(MoveError::Conflict)
    );
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_step_is_the_operator_and_keeps_every_row_of_a_model(clauses in formula(), schedule in schedule()) {
        let instance = instance_of(&clauses);
        let mut expected = naive::partition(&clauses);
        let needed = naive::rows_by_models(expected.clone(), &naive::models(&naive::reduced(&clauses)), true);
        let mut run = Run::new(instance.clone(), Method::PartA, schedule);
        let mut before = run.rows().to_vec();
        while let Some(event) = run.step() {
            let Action::Apply(Application { source, target }) = event.action else { panic!("{event:?}") };
            let source = source as usize;
            let index = target as usize;
            prop_assert!(expected[source].is_neighbour_of(&expected[index]));
            expected[index] = expected[source].imposed_on(&expected[index]);
            prop_assert_eq!(&run.rows()[index].labels(instance.width(target)), &expected[index].rows);
            prop_assert!(needed[index].rows.iter().all(|row| expected[index].rows.contains(row)));
            prop_assert!(schedule != Schedule::Worklist || !event.removed.is_empty());
            before[index] ^= event.removed;
            prop_assert_eq!(run.rows(), &before[..]);
        }
    }

    #[test]
    fn all_schedules_reach_one_steady_state(clauses in formula(), seed: u32) {
        let instance = instance_of(&clauses);
        let expected = naive::part_a(&clauses);
        for schedule in [Schedule::Sweep, Schedule::Worklist, Schedule::Random(seed)] {
            let run = finished(&instance, Method::PartA, schedule);
            prop_assert_eq!(&outcome(&run), &expected);
            let empty = run.rows().iter().position(|&rows| rows == Rows::NONE);
            prop_assert_eq!(run.emptied().map(|vertex| vertex as usize), empty);
        }
    }

    #[test]
    fn moves_by_hand_reach_it_too(
        clauses in formula(),
        schedule in prop_oneof![Just(Schedule::ByHand), schedule()],
        picks in vec((any::<Index>(), 0..4u64), 0..40),
    ) {
        let edges = naive::edges(&naive::partition(&clauses));
        let mut run = Run::new(instance_of(&clauses), Method::PartA, schedule);
        for (pick, gap) in picks.iter().filter(|_| !edges.is_empty()) {
            let &(source, target) = pick.get(&edges);
            let made = run.make(Move::Apply(Application { source: source as u32, target: target as u32 }));
            prop_assert!(made.is_ok() || run.verdict() == Verdict::Refuted);
            run.seek(run.position() + gap);
        }
        run.run_to_end();
        while run.status() == Status::Waiting {
            let Some(Action::Apply(hint)) = run.planned() else { panic!("waiting without a hint") };
            run.make(Move::Apply(hint)).unwrap();
            prop_assert!(!run.event().unwrap().removed.is_empty());
        }
        prop_assert_eq!(outcome(&run), naive::part_a(&clauses));
    }

    #[test]
    fn a_sweep_takes_every_directed_edge_once(clauses in affirmed(), seed: u32) {
        let edges = naive::edges(&naive::partition(&clauses));
        for schedule in [Schedule::Sweep, Schedule::Random(seed)] {
            let mut made = applications(&mut Run::new(instance_of(&clauses), Method::PartA, schedule));
            prop_assert_eq!(made.is_empty(), edges.is_empty());
            for sweep in made.chunks_mut(edges.len().max(1)) {
                if schedule != Schedule::Sweep {
                    sweep.sort_unstable();
                }
                prop_assert_eq!(&*sweep, &edges[..]);
            }
        }
    }

    #[test]
    fn the_two_way_operator_settles_an_edge(
        clauses in formula().prop_filter("no edge", |clauses| instance_of(clauses).edge_count() > 0),
        pick: Index,
    ) {
        let mut run = Run::new(instance_of(&clauses), Method::PartA, Schedule::ByHand);
        let edges = naive::edges(&naive::partition(&clauses));
        prop_assume!(run.verdict() != Verdict::Refuted);
        let &(first, second) = pick.get(&edges);
        let pair = |run: &Run| [first, second].map(|vertex| tables(run.instance(), run.rows())[vertex].clone()).to_vec();
        let expected = naive::propagated(pair(&run));
        run.apply_both_ways(Application { source: first as u32, target: second as u32 }).unwrap();
        prop_assert_eq!(run.emptied().is_none().then(|| pair(&run)), expected);
    }
}
