//! Going back, seeking and branching show exactly what stepping forward showed.

use crate::support::strategies::{formula, schedule, seeded};
use crate::support::{METHODS, choices, example, finished, instance_of};
use nabla_sat::run::{Action, Application, Halt, Move, Stop};
use nabla_sat::{Event, Instance, Method, Rows, Run, Schedule, Status, Verdict, no_deadline};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// `rooted` on the sweep schedule can take millions of steps, so only this many are compared.
const HORIZON: u64 = 2500;

/// All that a run shows at one step.
#[derive(Clone, Debug, PartialEq)]
struct Frame {
    position: u64,
    rows: Vec<Rows>,
    event: Option<Event>,
    status: Status,
    verdict: Verdict,
    emptied: Option<u32>,
    applications: u64,
    choices_made: usize,
    choosing: bool,
    model: Option<Vec<i32>>,
}

fn frame(run: &Run) -> Frame {
    Frame {
        position: run.position(),
        rows: run.rows().to_vec(),
        event: run.event(),
        status: run.status(),
        verdict: run.verdict(),
        emptied: run.emptied(),
        applications: run.applications(),
        choices_made: run.tree().len(),
        choosing: run.is_choosing(),
        model: run.model(),
    }
}

/// The frames of a new run that only ever goes forward, and makes the given moves on its way.
fn filmed(instance: &Instance, method: Method, schedule: Schedule, moves: &[(u64, Action)]) -> Vec<Frame> {
    let mut run = Run::new(instance.clone(), method, schedule);
    let mut frames = Vec::new();
    while run.position() < HORIZON {
        frames.push(frame(&run));
        match moves.iter().find(|(step, _)| *step == run.position() + 1) {
            Some(&(_, Action::Apply(application))) => run.make(Move::Apply(application)).unwrap(),
            Some(&(_, Action::Choose(choice))) => run.make(Move::Choose(choice)).unwrap(),
            Some(other) => panic!("{other:?} is no move"),
            None if run.step().is_none() => break,
            None => continue,
        }
        // What a frame says about the step after it is settled only once a move has taken that step.
        let before = frames.last_mut().unwrap();
        (before.status, before.model) = (Status::Running, None);
        before.choosing = matches!(run.event().unwrap().action, Action::Choose(_));
    }
    frames
}

/// Something that a user does.
#[derive(Clone, Debug)]
enum Gesture {
    Seek(Index),
    SeekChoice,
    LookAhead,
    Apply(Index, Index),
    Choose(Index),
    SetMethod(Method),
}

fn gesture() -> impl Strategy<Value = Gesture> {
    prop_oneof![
        2 => any::<Index>().prop_map(Gesture::Seek),
        2 => Just(Gesture::SeekChoice),
        1 => Just(Gesture::LookAhead),
        2 => any::<(Index, Index)>().prop_map(|(source, target)| Gesture::Apply(source, target)),
        2 => any::<Index>().prop_map(Gesture::Choose),
        1 => select(&METHODS).prop_map(Gesture::SetMethod),
    ]
}

fn perform(run: &mut Run, gesture: &Gesture) {
    let instance = run.instance().clone();
    let admissible = choices(&instance, run.rows());
    let wanted = match *gesture {
        Gesture::Seek(step) => return run.seek(step.index(run.length() as usize + 20) as u64),
        Gesture::SeekChoice => return while !run.is_choosing() && run.position() < HORIZON && run.step().is_some() {},
        Gesture::LookAhead => return run.look_ahead(HORIZON, &no_deadline),
        Gesture::SetMethod(method) => return run.set_method(method),
        _ if admissible.is_empty() => return,
        Gesture::Choose(pick) => Move::Choose(*pick.get(&admissible)),
        Gesture::Apply(source, target) => {
            let [source, target] = [source, target].map(|pick| pick.index(instance.vertex_count()) as u32);
            Move::Apply(Application { source, target })
        }
    };
    let before = frame(run);
    let length = run.length();
    match run.make(wanted) {
        Ok(()) => assert_eq!((run.position(), run.length()), (before.position + 1, before.position + 1)),
        Err(_) => assert_eq!((frame(run), run.length()), (before, length)),
    }
}

#[test]
fn advancing_says_why_it_ended() {
    let mut run = Run::new(example("paper"), Method::PartA, Schedule::Sweep);
    let mut advance = |to, stop| (run.advance(to, stop, &no_deadline), run.position());
    assert_eq!(advance(2, Stop::AtChange), (Halt::Arrived, 2));
    assert_eq!(advance(99, Stop::AtChange), (Halt::Stopped, 3));
    assert_eq!(advance(99, Stop::AtChange), (Halt::Ended, 12));

    let mut long = Run::new(instance_of(&nabla_sat::generate::pigeonhole(8)), Method::Search, Schedule::Sweep);
    assert_eq!(long.advance(u64::MAX, Stop::Never, &|| true), Halt::OutOfTime);
    assert!(long.position() > 0, "even a deadline that has passed allows progress");
}

#[test]
fn marks_show_removals_sweeps_and_choices_and_are_thinned() {
    let marks = finished(&example("paper"), Method::PartA, Schedule::Sweep).marks(100);
    assert_eq!((marks.removals, marks.sweep_ends, marks.choices), (vec![3], vec![6, 12], vec![]));

    let rooted = finished(&example("parity"), Method::Rooted, Schedule::Sweep);
    assert_eq!((rooted.marks(u32::MAX).choices.len(), rooted.marks(4).choices.len()), (16, 4));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn back_undoes_step_and_seeking_agrees_with_stepping(
        clauses in formula(),
        method in select(&METHODS),
        schedule in prop_oneof![4 => schedule(), 1 => Just(Schedule::ByHand)],
        gestures in prop_oneof![1 => Just(Vec::new()), 3 => vec(gesture(), 1..20)],
        jumps in vec(any::<Index>(), 8),
    ) {
        let instance = instance_of(&clauses);
        let mut run = Run::new(instance.clone(), method, schedule);
        gestures.iter().for_each(|gesture| perform(&mut run, gesture));
        let frames = filmed(&instance, run.method(), schedule, &run.moves().collect::<Vec<_>>());

        if let Some(expected) = frames.get(run.position() as usize) {
            prop_assert_eq!(&frame(&run), expected);
        }
        for expected in jumps.iter().map(|jump| jump.get(&frames)).chain(frames.last()) {
            run.seek(expected.position);
            prop_assert_eq!(&frame(&run), expected);
        }
        for expected in frames.iter().rev() {
            prop_assert_eq!(&frame(&run), expected);
            prop_assert_eq!(run.back(), expected.position > 0);
        }
        for expected in &frames[1..] {
            prop_assert_eq!(run.step(), expected.event);
        }

        let events = frames.iter().filter_map(|frame| frame.event);
        let removals = events.filter(|event| matches!(event.action, Action::Apply(_)) && !event.removed.is_empty());
        let mut marks = run.marks(u32::MAX);
        marks.removals.retain(|&step| step <= run.position());
        prop_assert_eq!(marks.removals, removals.map(|event| event.step).collect::<Vec<_>>());
    }

    #[test]
    fn next_change_stops_at_exactly_the_steps_that_change_rows(
        clauses in formula(),
        method in select(&METHODS),
        schedule in schedule(),
        watched in proptest::option::of(0..3u32),
    ) {
        let instance = instance_of(&clauses);
        let frames = filmed(&instance, method, schedule, &[]);
        let differ = |pair: &&[Frame]| match watched {
            Some(vertex) => pair[0].rows.get(vertex as usize) != pair[1].rows.get(vertex as usize),
            None => pair[0].rows != pair[1].rows,
        };
        let expected: Vec<u64> = frames.windows(2).filter(differ).map(|pair| pair[1].position).collect();

        let mut run = Run::new(instance, method, schedule);
        let stop = watched.map_or(Stop::AtChange, Stop::AtChangeOf);
        let last = frames.len() as u64 - 1;
        let stops = std::iter::from_fn(|| (run.advance(last, stop, &no_deadline) == Halt::Stopped).then(|| run.position()));
        prop_assert_eq!(stops.collect::<Vec<_>>(), expected);
    }

    #[test]
    fn the_tree_and_the_counts_follow_from_the_events(clauses in formula(), method in select(&METHODS)) {
        let mut run = Run::new(instance_of(&clauses), method, Schedule::Worklist);
        let mut open = Vec::new();
        let mut applications = 0;
        while let Some(event) = run.step() {
            match event.action {
                Action::Apply(_) => applications += 1,
                Action::Choose(choice) => {
                    let node = *run.tree().last().unwrap();
                    prop_assert_eq!((node.step, node.choice, node.parent), (event.step, choice, open.last().copied()));
                    open.push(run.tree().len() - 1);
                }
                Action::Backtrack { choice, emptied } => {
                    let node = run.tree()[open.pop().unwrap()];
                    prop_assert_eq!((node.choice, node.closed), (choice, Some((event.step, emptied.is_some()))));
                    prop_assert_eq!(event.removed, emptied.map_or(Rows::NONE, |_| choice.row.alone()));
                }
            }
            prop_assert_eq!(run.applications(), applications);
        }
    }
}

#[test]
fn a_move_deep_in_a_long_run_branches_as_if_the_run_had_stopped_there() {
    const LONG: u64 = 400_000;
    let instance = instance_of(&nabla_sat::generate::pigeonhole(6));
    for method in [Method::Search, Method::Rooted] {
        for schedule in [Schedule::Sweep, Schedule::Random(3), Schedule::Worklist] {
            let mut branched = Run::new(instance.clone(), method, schedule);
            let mut straight = Run::new(instance.clone(), method, schedule);
            branched.seek(LONG);
            let length = branched.length();
            // The second branch has to repeat the first one's move.
            for step in [length / 3, length / 3 + 500, length / 2] {
                let step = step.min(branched.length() - 1);
                branched.seek(step);
                straight.seek(step);
                let application = Application { source: 0, target: instance.neighbours(0)[0] };
                assert_eq!(branched.make(Move::Apply(application)), straight.make(Move::Apply(application)));
                branched.look_ahead(LONG, &no_deadline);
            }
            for run in [&mut branched, &mut straight] {
                run.seek(LONG);
            }
            assert_eq!(frame(&branched), frame(&straight));
            assert_eq!(branched.tree(), straight.tree());
            assert_eq!(branched.marks(1000), straight.marks(1000));
            assert!(branched.moves().eq(straight.moves()));
        }
    }
}
