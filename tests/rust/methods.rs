//! Part B, `search`, `rooted` and `exact`, against brute force.

use crate::support::strategies::{formula, schedule, seeded};
use crate::support::{METHODS, choices, example, finished, instance_of, naive, row, tables};
use nabla_sat::analysis::{Answer, Solver, phantoms, solve, steady_state};
use nabla_sat::generate::{parity, pigeonhole, random_3sat};
use nabla_sat::run::{Choice, HISTORY_LIMIT, Move, MoveError};
use nabla_sat::{Method, Run, Schedule, Status, no_deadline};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

/// A deadline that passes on the second look, so that some work has been done by then.
fn soon() -> impl Fn() -> bool {
    let looked = std::cell::Cell::new(false);
    move || looked.replace(true)
}

#[test]
fn a_deadline_gives_unknown() {
    let hard = instance_of(&pigeonhole(12));
    for solver in [Solver::Exact, Solver::Stepping(Method::Search), Solver::Stepping(Method::Rooted)] {
        let report = solve(&hard, solver, &soon());
        assert_eq!((report.answer, report.timed_out), (Answer::Unknown, true), "{solver:?}");
    }
    assert_eq!(phantoms(&hard, &steady_state(&hard).unwrap(), &soon(), &|_| ()), None);
}

#[test]
fn rooted_that_runs_out_of_time_reports_no_row_of_a_trial_as_removed() {
    let ladder = instance_of(&parity(500, 1));
    let report = solve(&ladder, Solver::Stepping(Method::Rooted), &soon());
    assert!(report.timed_out);
    assert_eq!(report.last, ladder.initial());
}

/// These formulas are too large for brute force, but smaller ones seldom need a second pass.
#[test]
fn rooted_starts_over_until_every_row_that_is_left_survives_a_trial() {
    let mut late_removals = 0;
    for seed in 0..100 {
        let run = finished(&instance_of(&random_3sat(16, 64, seed)), Method::Rooted, Schedule::Worklist);
        let failed = run.tree().iter().filter(|node| node.closed.is_some_and(|(_, emptied)| emptied));
        late_removals += usize::from(!failed.is_sorted_by_key(|node| node.choice.vertex));

        let instance = run.instance();
        let last_removal = run.tree().iter().rposition(|node| node.closed.is_some_and(|(_, emptied)| emptied));
        let survivors = &run.tree()[last_removal.map_or(0, |index| index + 1)..];
        let mut left = choices(instance, run.rows());
        left.retain(|choice| run.rows()[choice.vertex as usize] != choice.row.alone());
        let all_tried = left.iter().all(|&choice| survivors.iter().any(|node| node.choice == choice));
        assert!(run.status() == Status::Refuted || all_tried, "seed {seed}");
    }
    assert!(late_removals > 0, "no formula lost a row in a second pass");
}

#[test]
fn a_search_stops_when_its_history_is_full() {
    let run = finished(&instance_of(&pigeonhole(12)), Method::Search, Schedule::Worklist);
    assert_eq!((run.status(), run.length()), (Status::Full, run.part_a_end().unwrap() + HISTORY_LIMIT as u64));
}

#[test]
fn a_row_can_be_chosen_only_among_several_in_a_steady_state() {
    let choose = |vertex, label| Move::Choose(Choice { vertex, row: row(label) });
    let mut run = finished(&example("paper"), Method::PartA, Schedule::Sweep);
    assert_eq!(run.make(choose(0, "FFF")), Err(MoveError::NotChoosing));
    run.set_method(Method::PartB);
    for refused in [choose(0, "TTT"), choose(0, "FF"), choose(3, "FFF")] {
        assert_eq!(run.make(refused), Err(MoveError::NotAChoice));
    }
    run.make(choose(0, "FFF")).unwrap();
    run.run_to_end();
    assert_eq!(run.model().unwrap()[..3], [-1, -2, -3]);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn part_b_keeps_each_first_row_and_never_backtracks(clauses in formula(), schedule in schedule()) {
        let run = finished(&instance_of(&clauses), Method::PartB, schedule);
        match naive::part_a(&clauses).map(naive::part_b) {
            None => prop_assert_eq!(run.status(), Status::Refuted),
            Some(None) => prop_assert_eq!(run.status(), Status::DeadEnd),
            Some(Some(chosen)) => {
                prop_assert_eq!(tables(run.instance(), run.rows()), chosen);
                prop_assert!(naive::is_model(&run.model().unwrap(), &clauses));
            }
        }
    }

    #[test]
    fn search_is_right_whatever_is_chosen_by_hand(clauses in formula(), schedule in schedule(), picks in vec(any::<Index>(), 0..4)) {
        let instance = instance_of(&clauses);
        let mut run = Run::new(instance.clone(), Method::Search, schedule);
        for pick in picks {
            while !run.is_choosing() && run.step().is_some() {}
            let mut open = choices(&instance, run.rows());
            open.retain(|choice| run.rows()[choice.vertex as usize] != choice.row.alone());
            if run.is_choosing() {
                run.make(Move::Choose(*pick.get(&open))).unwrap();
            }
        }
        run.run_to_end();
        prop_assert_eq!(run.status(), if naive::is_satisfiable(&clauses) { Status::Solved } else { Status::Refuted });
        prop_assert_eq!(run.model().is_some_and(|model| naive::is_model(&model, &clauses)), run.status() == Status::Solved);
    }

    #[test]
    fn rooted_never_removes_a_row_of_a_model(clauses in formula(), schedule in schedule()) {
        let run = finished(&instance_of(&clauses), Method::Rooted, schedule);
        let models = naive::models(&naive::reduced(&clauses));
        let in_models = |state| naive::rows_by_models(state, &models, true);
        prop_assert_eq!(in_models(tables(run.instance(), run.rows())), in_models(naive::partition(&clauses)));
        prop_assert!(run.status() == Status::Affirmed || (run.status() == Status::Refuted && models.is_empty()));
    }

    #[test]
    fn exact_is_right(clauses in formula()) {
        match solve(&instance_of(&clauses), Solver::Exact, &no_deadline).answer {
            Answer::Sat(model) => prop_assert!(naive::is_model(&model, &clauses)),
            answer => prop_assert_eq!((answer, naive::is_satisfiable(&clauses)), (Answer::Unsat, false)),
        }
    }

    #[test]
    fn solving_without_history_agrees_with_a_run(clauses in formula()) {
        let instance = instance_of(&clauses);
        for method in METHODS {
            let report = solve(&instance, Solver::Stepping(method), &no_deadline);
            let mut run = finished(&instance, method, Schedule::Worklist);
            let without_model = if run.status() == Status::Refuted { Answer::Unsat } else { Answer::Unknown };
            prop_assert_eq!(report.answer, run.model().map_or(without_model, Answer::Sat));
            prop_assert_eq!((report.verdict, report.applications, report.timed_out), (run.verdict(), run.applications(), false));
            prop_assert_eq!(report.last, run.rows());
            run.seek(run.part_a_end().unwrap());
            prop_assert_eq!(report.part_a, run.rows());
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rooted_is_singleton_consistency(clauses in formula(), schedule in schedule()) {
        let run = finished(&instance_of(&clauses), Method::Rooted, schedule);
        let reached = (run.status() == Status::Affirmed).then(|| tables(run.instance(), run.rows()));
        prop_assert_eq!(reached, naive::part_a(&clauses).and_then(naive::rooted));
    }
}
