//! Unit propagation and DPLL: against definitions written out plainly, against the truth, and beside Part A.

use crate::support::strategies::{formula, schedule, seeded};
use crate::support::{Clauses, example, finished, instance_of, naive};
use nabla_sat::analysis::{Answer, truth};
use nabla_sat::run::dpll::{Action, ClauseState, Method, Run, Status};
use nabla_sat::run::{Domain, HISTORY_LIMIT, Halt};
use nabla_sat::{Instance, Schedule, Verdict, generate, no_deadline};
use proptest::prelude::*;

fn ended(instance: &Instance, method: Method) -> Run {
    let mut run = Run::new(instance.clone(), method);
    run.run_to_end();
    run
}

/// The signed numbers of the variables that have one value left, ascending by variable.
fn fixed(instance: &Instance, domains: &[Domain]) -> Vec<i32> {
    let signed = |(variable, domain): (u32, &Domain)| {
        domain.value().map(|value| instance.formula().number(variable) as i32 * if value { 1 } else { -1 })
    };
    (0..).zip(domains).filter_map(signed).collect()
}

fn state_of(clause: &[i32], values: &[i32]) -> ClauseState {
    let mut open: Vec<i32> = clause.iter().copied().filter(|literal| !values.contains(&-literal)).collect();
    open.sort_unstable();
    open.dedup();
    match open.len() {
        _ if open.iter().any(|literal| values.contains(literal)) => ClauseState::True,
        0 => ClauseState::False,
        1 => ClauseState::Unit,
        _ => ClauseState::Open,
    }
}

/// Unit propagation by its definition. `None` if it refutes.
fn closure(clauses: &Clauses) -> Option<Vec<i32>> {
    let mut values = Vec::new();
    while let Some(unit) = clauses.iter().find(|clause| state_of(clause, &values) == ClauseState::Unit) {
        values.push(*unit.iter().find(|&literal| !values.contains(&-literal))?);
    }
    values.sort_unstable_by_key(|literal| literal.abs());
    clauses.iter().all(|clause| state_of(clause, &values) != ClauseState::False).then_some(values)
}

/// Formulas with a few unit clauses, so that there is something to propagate.
fn with_units() -> impl Strategy<Value = Clauses> {
    let unit = (1..=7i32, any::<bool>()).prop_map(|(variable, sign)| vec![if sign { variable } else { -variable }]);
    (formula(), proptest::collection::vec(unit, 0..5)).prop_map(|(clauses, units)| [clauses, units].concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn unit_propagation_is_its_definition(clauses in with_units()) {
        let instance = instance_of(&clauses);
        let run = ended(&instance, Method::UnitPropagation);
        prop_assert_eq!((run.status() != Status::Refuted).then(|| fixed(&instance, run.domains())), closure(&clauses));
    }

    #[test]
    fn part_a_fixes_and_refutes_all_that_unit_propagation_does(clauses in with_units(), schedule in schedule()) {
        let instance = instance_of(&clauses);
        let units = ended(&instance, Method::UnitPropagation);
        let part_a = finished(&instance, nabla_sat::Method::PartA, schedule);
        if part_a.verdict() != Verdict::Refuted {
            prop_assert_ne!(units.status(), Status::Refuted);
            let by_part_a = fixed(&instance, &part_a.domains());
            prop_assert!(fixed(&instance, units.domains()).iter().all(|literal| by_part_a.contains(literal)));
        }
    }

    #[test]
    fn splitting_long_clauses_changes_nothing_for_unit_propagation(clauses in with_units()) {
        let kept = naive::reduced(&clauses);
        let highest = naive::highest(&clauses);
        let own = |values: Vec<i32>| values.into_iter().filter(|literal| literal.abs() <= highest).collect::<Vec<_>>();
        prop_assert_eq!(closure(&kept).map(own), closure(&clauses));
    }

    #[test]
    fn dpll_agrees_with_the_exact_solver(clauses in prop_oneof![formula(), with_units()]) {
        let instance = instance_of(&clauses);
        let run = ended(&instance, Method::Dpll);
        let satisfiable = matches!(truth(instance.formula(), &no_deadline), Answer::Sat(_));
        prop_assert_eq!(run.status(), if satisfiable { Status::Solved } else { Status::Refuted });
        prop_assert_eq!(run.model().is_some_and(|model| naive::is_model(&model, &clauses)), satisfiable);
    }

    #[test]
    fn each_step_has_the_reason_that_it_gives(clauses in prop_oneof![formula(), with_units()]) {
        let instance = instance_of(&clauses);
        let mut run = Run::new(instance.clone(), Method::Dpll);
        let mut values = Vec::new();
        let mut choices = Vec::new();
        while let Some(event) = run.step() {
            let clause = &clauses[event.action.clause() as usize];
            let literal = event.action.literal().map(|literal| instance.formula().signed(literal) as i32);
            match event.action {
                Action::Propagate { .. } => {
                    prop_assert_eq!(state_of(clause, &values), ClauseState::Unit);
                    prop_assert!(clause.contains(&literal.unwrap()));
                }
                Action::Choose { .. } => {
                    let waiting = || clauses.iter().filter(|clause| state_of(clause, &values) != ClauseState::True);
                    prop_assert!(waiting().all(|clause| state_of(clause, &values) == ClauseState::Open));
                    let open = waiting().flatten().filter(|&literal| !values.contains(&-literal));
                    prop_assert_eq!(literal, open.map(|literal| literal.abs()).min());
                    choices.push(values.len());
                }
                Action::Conflict { .. } => prop_assert_eq!(state_of(clause, &values), ClauseState::False),
                Action::Backtrack { .. } => {
                    prop_assert_eq!(state_of(clause, &values), ClauseState::False);
                    let undone = values.split_off(choices.pop().unwrap());
                    prop_assert_eq!(literal, Some(-undone[0]));
                }
            }
            values.extend(literal);
            prop_assert_eq!(event.level as usize, choices.len());
            let trail = run.trail().map(|event| instance.formula().signed(event.action.literal().unwrap()) as i32);
            prop_assert!(trail.eq(values.iter().rev().copied()));
            let having = |literal| (0..clauses.len() as u32).filter(|&at| clauses[at as usize].contains(&literal)).collect();
            let affected: [Vec<u32>; 2] = [-1, 1].map(|sign| having(sign * values.last().unwrap_or(&0)));
            prop_assert!(run.affected().eq(affected.concat()));
            let states: Vec<_> = clauses.iter().map(|clause| state_of(clause, &values)).collect();
            prop_assert!((0..clauses.len()).map(|clause| run.clause_state(clause)).eq(states.iter().copied()));
            let true_clauses = states.iter().filter(|&&state| state == ClauseState::True).count();
            prop_assert_eq!(run.true_clauses() as usize, true_clauses);
        }
    }

    #[test]
    fn seeking_and_going_back_show_what_stepping_showed(clauses in formula(), visits in any::<[u8; 12]>()) {
        let seen = |run: &Run| (run.event(), run.status(), run.domains().to_vec(), run.tree().len());
        let mut stepped = Run::new(instance_of(&clauses), Method::Dpll);
        let mut states = vec![seen(&stepped)];
        while stepped.step().is_some() {
            states.push(seen(&stepped));
        }
        let mut run = Run::new(instance_of(&clauses), Method::Dpll);
        for step in visits.map(|visit| usize::from(visit) % states.len()) {
            run.seek(step as u64);
            prop_assert_eq!(&seen(&run), &states[step]);
            prop_assert_eq!(run.back(), step > 0);
            prop_assert_eq!(&seen(&run), &states[step.saturating_sub(1)]);
        }
    }

    #[test]
    fn a_step_of_part_a_names_the_variables_that_it_fixes(clauses in with_units(), schedule in schedule()) {
        let instance = instance_of(&clauses);
        let start = || nabla_sat::Run::new(instance.clone(), nabla_sat::Method::PartA, schedule);
        let mut run = start();
        let mut skipping = start();
        let mut before = fixed(&instance, &run.domains());
        while run.step().is_some() {
            let now = fixed(&instance, &run.domains());
            let new: Vec<i64> = now.iter().filter(|literal| !before.contains(literal)).map(|&new| new.into()).collect();
            prop_assert!(run.fixed().iter().map(|&literal| instance.formula().signed(literal)).eq(new.iter().copied()));
            if !new.is_empty() {
                prop_assert_eq!(skipping.advance_to_value(u64::MAX, &no_deadline), Halt::Stopped);
                prop_assert_eq!(skipping.position(), run.position());
            }
            before = now;
        }
        prop_assert_eq!(skipping.advance_to_value(u64::MAX, &no_deadline), Halt::Ended);
    }
}

#[test]
fn part_a_does_more_on_the_examples() {
    for name in ["paper", "cascade", "refuted"] {
        let run = ended(&example(name), Method::UnitPropagation);
        assert_eq!((run.length(), run.status()), (0, Status::Stuck), "{name}");
    }
    let part_a = |name| finished(&example(name), nabla_sat::Method::PartA, Schedule::Sweep);
    assert!(!fixed(&example("cascade"), &part_a("cascade").domains()).is_empty());
    assert_eq!(part_a("refuted").verdict(), Verdict::Refuted);
}

#[test]
fn a_long_clause_forces_its_last_literal_in_one_step() {
    let instance = instance_of(&[vec![1, 2, 3, 4, 5, 3], vec![-1], vec![-2], vec![-4], vec![-5]]);
    let run = ended(&instance, Method::UnitPropagation);
    assert_eq!((run.length(), run.model()), (5, Some(vec![-1, -2, 3, -4, -5])));
    assert_eq!((run.domains().len(), instance.variable_count()), (5, 7));
}

#[test]
fn a_model_leaves_out_the_helpers_of_tseitins_encoding() {
    let instance = Instance::read(b"(a & b) | (c & ~a)").unwrap();
    let run = ended(&instance, Method::Dpll);
    assert!(run.domains().len() > 3);
    assert_eq!(run.model().unwrap().len(), 3);
}

#[test]
fn both_values_of_a_choice_hang_from_one_branch() {
    let run = ended(&example("smallest"), Method::Dpll);
    let tree = run.tree();
    assert!(tree.len() > 2);
    for (index, branch) in tree.iter().enumerate() {
        let siblings = tree.iter().filter(|other| other.parent == branch.parent);
        assert!(siblings.map(|other| other.literal.variable()).eq([branch.literal.variable(); 2]));
        assert_eq!(branch.conflict.is_some(), tree.iter().all(|other| other.parent != Some(index)));
    }
}

#[test]
fn a_long_search_heeds_its_deadline_and_the_history_limit() {
    let mut run = Run::new(instance_of(&generate::pigeonhole(12)), Method::Dpll);
    assert_eq!(run.advance(u64::MAX, &|| true), Halt::OutOfTime);
    assert!(run.position() > 0);
    run.run_to_end();
    assert_eq!((run.status(), run.length()), (Status::Full, HISTORY_LIMIT as u64));
}
