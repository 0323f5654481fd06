//! The finders, the checker, brute force and the exact solver, held against each other.

use crate::support::strategies::{affirmed, formula, seeded};
use crate::support::{choices, example, instance_of, row};
use nabla_sat::analysis::{Answer, steady_state, truth, walk};
use nabla_sat::proof::{
    Act, Fact, Flaw, HandMove, Kind, Limit, Outcome, Proof, Refusal, Request, Step, Story, Table, by_hand, check,
    has_odd_total, in_words, meaning, prove, refuting_loop, variable_name,
};
use nabla_sat::run::{Application, Choice};
use nabla_sat::{Instance, generate, no_deadline};
use proptest::prelude::*;
use proptest::sample::Index;

const KINDS: [Option<Kind>; 3] = [None, Some(Kind::Cases), Some(Kind::Merges)];

fn outcome(instance: &Instance, row: Option<Choice>, by: Option<Kind>) -> Outcome {
    prove(instance, Request { row, by }, &no_deadline, &|_| {})
}

fn proof(instance: &Instance, row: Option<Choice>, by: Option<Kind>) -> Proof {
    match outcome(instance, row, by) {
        Outcome::Proved(proof) => proof,
        other => panic!("no proof: {other:?}"),
    }
}

fn has_model(instance: &Instance, with: Option<Choice>) -> bool {
    let has = |values: u32, vertex: u32, row: nabla_sat::Row| {
        let mut columns = instance.vertex(vertex).variables().iter().enumerate();
        columns.all(|(column, variable)| (values >> variable & 1 == 1) == row.value(column))
    };
    let is_model = |values| {
        instance.indices().all(|vertex| instance.constraints(vertex).all(|clause| !has(values, vertex, clause.row)))
            && with.is_none_or(|choice| has(values, choice.vertex, choice.row))
    };
    instance.empty_clause().is_none() && (0..1 << instance.variable_count()).any(is_model)
}

/// Every way to leave one application out.
fn without_an_application(steps: &[Step]) -> Vec<Vec<Step>> {
    let mut found = Vec::new();
    for (at, step) in steps.iter().enumerate() {
        match step {
            Step::Apply(_) => found.push([&steps[..at], &steps[at + 1..]].concat()),
            Step::Split { variable, cases: [one, other] } => {
                let in_one = without_an_application(one).into_iter().map(|one| [one, other.clone()]);
                let in_other = without_an_application(other).into_iter().map(|other| [one.clone(), other]);
                let split = |cases| [&steps[..at], &[Step::Split { variable: *variable, cases }]].concat();
                found.extend(in_one.chain(in_other).map(split));
            }
            _ => {}
        }
    }
    found
}

fn holds(fact: &Fact, value: &dyn Fn(u32) -> bool) -> bool {
    let trues = |variables: &[u32]| variables.iter().filter(|&&variable| value(variable)).count();
    match fact {
        Fact::Value(variable, its) => value(*variable) == *its,
        Fact::Same(first, second, same) => (value(*first) == value(*second)) == *same,
        Fact::Odd(variables, odd) => (trues(variables) % 2 == 1) == *odd,
        Fact::Count(variables, range) => range.contains(&trues(variables)),
        Fact::Clause(literals) => literals.iter().any(|&(variable, its)| value(variable) == its),
        Fact::If(variable, its, then) => value(*variable) != *its || then.iter().all(|fact| holds(fact, value)),
        _ => unreachable!(),
    }
}

fn sentences(instance: &Instance, proof: &Proof) -> Vec<String> {
    let story = Story::of(instance, proof, &|variable| variable_name(instance, variable));
    story.frames.iter().map(|frame| frame.sentence.replace('\u{a0}', " ")).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn there_is_a_proof_of_each_kind_just_where_there_is_no_model(clauses in formula(), pick: Option<Index>) {
        let instance = instance_of(&clauses);
        let rows = choices(&instance, &vec![nabla_sat::Rows::ALL; instance.vertex_count()]);
        let row = pick.filter(|_| !rows.is_empty()).map(|pick| *pick.get(&rows));
        let satisfiable = has_model(&instance, row);
        prop_assert!(row.is_some() || satisfiable == (truth(instance.formula(), &no_deadline) != Answer::Unsat));
        for by in KINDS {
            match outcome(&instance, row, by) {
                Outcome::Proved(proof) => {
                    prop_assert!(!satisfiable);
                    prop_assert_eq!(proof.steps().first() == row.map(Step::Suppose).as_ref(), row.is_some() || proof.steps().is_empty());
                    prop_assert!(by != Some(Kind::Cases) || proof.size().merges == 0);
                    prop_assert!(by != Some(Kind::Merges) || proof.size().cases == 1);
                }
                Outcome::Unproved(_) => prop_assert!(by == Some(Kind::Merges) && instance.variable_count() > 8),
                other => prop_assert!(satisfiable && other == Outcome::Model),
            }
        }
    }

    #[test]
    fn a_proof_fails_without_any_one_application_or_clause_that_makes_it_true(clauses in affirmed(), pick: Index) {
        let instance = instance_of(&clauses);
        let mut phantoms = choices(&instance, instance.initial());
        phantoms.retain(|&choice| !has_model(&instance, Some(choice)));
        prop_assume!(!phantoms.is_empty());
        let cycle = refuting_loop(&instance, &steady_state(&instance).unwrap());
        prop_assert!(cycle.is_none() || !has_model(&instance, None));
        let row = has_model(&instance, None).then(|| *pick.get(&phantoms));
        for by in KINDS {
            let Outcome::Proved(proof) = outcome(&instance, row, by) else { continue };
            for damaged in without_an_application(proof.steps()) {
                prop_assert!(check(&instance, &damaged).is_err());
            }
            // Flipping a sign keeps the vertices, so the steps still make sense.
            for at in 0..clauses.len() {
                let mut changed = clauses.clone();
                changed[at][0] *= -1;
                let changed = instance_of(&changed);
                prop_assert!(check(&changed, proof.steps()).is_err() || !has_model(&changed, row));
            }
        }
    }

    #[test]
    fn any_legal_moves_by_hand_end_in_a_proof_just_where_there_is_no_model(clauses in affirmed(), picks: [Index; 16]) {
        let instance = instance_of(&clauses);
        let attempt = |moves: &[HandMove]| by_hand(&instance, None, moves, &|_| String::new());
        let mut moves = Vec::new();
        for turn in 0.. {
            let now = attempt(&moves).unwrap();
            if now.proof.is_some() || (now.splits.is_empty() && !now.can_propagate) {
                prop_assert_eq!(now.proof.is_some(), !has_model(&instance, None));
                prop_assert_eq!(now.proof.is_some(), now.story.frames.last().is_some_and(|last| last.act == Act::Conclude));
                break;
            }
            let pick = |offset: usize, count: usize| picks[(turn + offset) % 16].index(count);
            let vertices = instance.vertex_count() + 2;
            let merge = HandMove::Merge(pick(0, vertices) as u32, pick(1, vertices) as u32);
            moves.push(merge);
            if attempt(&moves).is_err() {
                moves.pop();
                moves.push(if now.can_propagate { HandMove::Propagate } else { HandMove::Split(now.splits[pick(2, now.splits.len())]) });
            }
        }
    }
}

#[test]
fn the_facts_of_every_table_up_to_four_variables_allow_exactly_its_rows() {
    for width in 1..=4 {
        let variables: Vec<u32> = (0..width).collect();
        for set in 0..1u32 << (1 << width) {
            let table = Table::new(&variables, (0..1 << width).filter(|row| set >> row & 1 == 1));
            let Some(facts) = meaning(&table) else {
                assert!(width > 2 || set == 0);
                continue;
            };
            for row in 0..table.capacity() {
                let value = |variable: u32| table.value(row, variable as usize);
                assert_eq!(facts.iter().all(|fact| holds(fact, &value)), table.contains(row), "{table:?}");
            }
        }
    }
}

#[test]
fn tables_are_said_in_words() {
    let said = |rows: &str| {
        let table = Table::new(&[0, 1, 2], rows.split(' ').map(|label| row(label).index.into()));
        in_words(&table, &|variable| ["a", "b", "c"][variable as usize].into()).map(|said| said.replace('\u{a0}', " "))
    };
    for (rows, words) in [
        ("TTT TTF FFT FFF", "a = b"),
        ("TFT FTT", "c is true and a ≠ b"),
        ("TTF", "a, b are true and c is false"),
        ("TTT TFF FTF FFT", "an odd number of a, b, c are true"),
        ("TFF FTF FFT", "exactly one of a, b, c is true"),
        ("TTT TTF TFT FTT", "at least two of a, b, c are true"),
        ("TTF TFT TFF FTT FTF FFT", "a, b, c are not all equal"),
        ("TTT TTF TFF FTF FFT FFF", "if c is true then a = b"),
        ("TTT FTT FFT", "c is true and (¬a ∨ b)"),
    ] {
        assert_eq!(said(rows).as_deref(), Some(words));
    }
    assert_eq!(said("TTT TFF FTF FFF"), None);
}

#[test]
fn the_checker_names_each_flaw() {
    let ring = example("twisted-ring");
    let apply = |source, target| Step::Apply(Application { source, target });
    let merge = |first, second, variables: &[u32]| Step::Merge { first, second, variables: variables.to_vec() };
    let split = Step::Split { variable: 0, cases: [vec![], vec![]] };
    for (steps, flaw) in [
        (vec![], Flaw::OpenCase),
        (vec![split.clone()], Flaw::OpenCase),
        (vec![split, apply(3, 0)], Flaw::OutOfPlace),
        (vec![apply(3, 0), Step::Suppose(Choice { vertex: 0, row: row("TFT") })], Flaw::OutOfPlace),
        (vec![apply(0, 1)], Flaw::RemovesNothing),
        (vec![apply(4, 0)], Flaw::NoSuchVertex),
        (vec![merge(0, 0, &[0])], Flaw::NoSuchVertex),
        (vec![merge(0, 1, &[0]), apply(3, 0)], Flaw::NoSuchVertex),
        (vec![merge(0, 1, &[5])], Flaw::NoSuchVariable),
    ] {
        assert_eq!(check(&ring, &steps), Err(flaw), "{steps:?}");
    }
}

#[test]
fn the_twisted_ring_is_told_in_its_own_terms() {
    let ring = example("twisted-ring");
    let told = sentences(&ring, &proof(&ring, None, None));
    assert_eq!(told.len(), 6);
    assert!(told.iter().any(|sentence| sentence.contains(" = ") && sentence.contains(" ≠ ")), "{told:?}");
    assert!(told[5].ends_with("so the formula has no model."));
}

#[test]
fn one_loop_refutes_the_twisted_ring_alone() {
    let found = |name| {
        let instance = example(name);
        refuting_loop(&instance, &steady_state(&instance).unwrap()).map(|cycle| cycle.len())
    };
    assert_eq!(["twisted-ring", "straight-ring", "dead-end", "parity"].map(found), [Some(3), None, None, None]);
}

#[test]
fn each_family_gets_the_kind_that_suits_it() {
    for rungs in [2, 5, 30] {
        let size = proof(&instance_of(&generate::parity(rungs, 1)), None, None).size();
        assert!(size.cases == 1 && size.merges <= 2 * rungs as usize - 2 && size.width <= 4, "{size:?}");
    }
    let size = proof(&instance_of(&generate::random_3sat(30, 180, 1)), None, None).size();
    assert!(size.merges == 0 && size.cases <= 8, "{size:?}");
}

#[test]
fn a_search_that_passes_its_limits_says_how_far_it_got() {
    let ladder = instance_of(&generate::parity(16, 1));
    let Outcome::Unproved(shortfall) = outcome(&ladder, None, Some(Kind::Cases)) else { panic!() };
    assert!(shortfall.cases >= nabla_sat::proof::limits::CASES && !shortfall.timed_out);
    assert_eq!((shortfall.by_cases, shortfall.by_merges), (Some(Limit::Cases), None));
    assert_eq!(shortfall.to_string(), "The search by cases stopped at its limit of 2000 cases.");
}

#[test]
fn a_failed_search_names_the_limit_that_it_hit() {
    let limits_hit = |clauses: generate::Clauses, by| match outcome(&instance_of(&clauses), None, by) {
        Outcome::Unproved(shortfall) => (shortfall.by_cases, shortfall.by_merges),
        other => panic!("{other:?}"),
    };
    assert_eq!(limits_hit(generate::pigeonhole(6), Some(Kind::Merges)), (None, Some(Limit::Width)));
    assert_eq!(limits_hit(generate::ring(10_000, true), None), (Some(Limit::Work), Some(Limit::Vertices)));
    assert_eq!(limits_hit(generate::parity(1_500, 1), None), (Some(Limit::Depth), Some(Limit::Work)));
}

/// Clauses that make two variables equal, or differ.
fn tie(first: i32, second: i32, differs: bool) -> [Vec<i32>; 2] {
    let second = if differs { -second } else { second };
    [vec![-first, second], vec![first, -second]]
}

/// A ring of two-variable rules on the variables after `offset`.
fn bare_ring(offset: i32, links: i32, twisted: bool) -> generate::Clauses {
    (1..=links).flat_map(|link| tie(offset + link, offset + link % links + 1, twisted && link == links)).collect()
}

/// The length of the refuting loop, once it is seen to be one.
fn checked_loop(clauses: &generate::Clauses) -> Option<usize> {
    let instance = instance_of(clauses);
    let steady = steady_state(&instance)?;
    let cycle = refuting_loop(&instance, &steady)?;
    assert_eq!(cycle.iter().collect::<std::collections::HashSet<_>>().len(), cycle.len(), "a vertex comes twice");
    for row in steady[cycle[0] as usize].iter(instance.width(cycle[0])) {
        assert_ne!(walk(&instance, &steady, &cycle, row).home_after, Some(1));
    }
    Some(cycle.len())
}

#[test]
fn a_ring_has_its_loop_at_any_size() {
    assert_eq!(checked_loop(&generate::ring(30_000, true)), Some(30_000));
    assert_eq!(checked_loop(&generate::ring(30_000, false)), None);
    assert_eq!(checked_loop(&bare_ring(0, 100_000, true)), Some(100_000));

    let switch = 5_001;
    let switched = bare_ring(0, 5_000, true).into_iter().map(|clause| [clause, vec![-switch]].concat());
    assert_eq!(checked_loop(&switched.chain([vec![switch]]).collect()), Some(5_000));
}

#[test]
fn a_ring_of_four_rows_a_vertex_has_its_loop_too() {
    // Each variable is the exclusive or of the two before it, which repeats after three. One link adds a flip.
    let links = 9_000;
    let rule = |link: i32| {
        let [a, b, c] = [0, 1, 2].map(|ahead| (link + ahead) % links + 1);
        let c = if link == 0 { -c } else { c };
        [vec![a, b, -c], vec![a, -b, c], vec![-a, b, c], vec![-a, -b, -c]]
    };
    assert!(checked_loop(&(0..links).flat_map(rule).collect()).is_some());
}

proptest! {
    /// A long straight ring comes first, and uses up the vertices that short loops are sought from.
    #[test]
    fn ties_have_a_loop_exactly_when_they_have_no_model(
        rules in prop::collection::vec((1..=12, 1..=12, 1..=12, any::<[bool; 3]>()), 1..10),
    ) {
        const STRAIGHT: i32 = 50;
        let mut clauses = bare_ring(0, STRAIGHT, false);
        for (a, b, c, [first_differs, second_differs, has_three]) in rules {
            let [a, b, c] = [a, b, c].map(|variable| variable + STRAIGHT);
            if has_three && a != b && b != c && a != c {
                let pad = |clause: Vec<i32>, third: i32| [third, -third].map(|literal| [&clause[..], &[literal]].concat());
                clauses.extend(tie(a, b, first_differs).into_iter().flat_map(|clause| pad(clause, c)));
                clauses.extend(tie(b, c, second_differs).into_iter().flat_map(|clause| pad(clause, a)));
            } else if a != b {
                clauses.extend(tie(a, b, first_differs));
            }
        }
        let instance = instance_of(&clauses);
        let is_wrong_yes = steady_state(&instance).is_some() && truth(instance.formula(), &no_deadline) == Answer::Unsat;
        prop_assert_eq!(checked_loop(&clauses).is_some(), is_wrong_yes);
    }

    #[test]
    fn an_odd_total_is_found_exactly_where_a_ladder_has_no_model(rungs in 2..5_u32, flips in any::<[bool; 8]>()) {
        // Each vertex has four clauses, and negating one variable in them turns odd into even.
        let mut clauses = generate::parity(rungs, 1);
        for (index, clause) in clauses.iter_mut().enumerate() {
            if flips[index / 4] {
                clause[0] = -clause[0];
            }
        }
        let instance = instance_of(&clauses);
        prop_assert_eq!(has_odd_total(&instance, instance.indices()), !has_model(&instance, None));
        prop_assert!(!has_odd_total(&instance, instance.indices().skip(1)));
    }
}

#[test]
fn moves_that_cannot_be_made_are_refused() {
    let ring = example("twisted-ring");
    let refusal = |moves: &[HandMove]| by_hand(&ring, None, moves, &|_| String::new()).err();
    assert_eq!(refusal(&[HandMove::Propagate, HandMove::Split(3)]), Some(Refusal::Settled));
    assert_eq!(refusal(&[HandMove::Split(99)]), Some(Refusal::Settled));
    assert_eq!(refusal(&[HandMove::Merge(0, 1), HandMove::Merge(0, 2)]), Some(Refusal::NotNeighbours));
    assert_eq!(refusal(&[HandMove::Merge(0, 1), HandMove::Propagate, HandMove::Propagate]), Some(Refusal::Complete));
}
