//! The test of width k and the liar's game, against their definitions.

use std::cell::Cell;
use std::collections::HashMap;

use crate::support::strategies::{formula, seeded};
use crate::support::{Clauses, example, instance_of, naive};
use nabla_sat::width::{Game, Move, Play, Refusal, Rule, Stop, rows_left, widths};
use nabla_sat::{Instance, no_deadline};
use proptest::collection::vec;
use proptest::prelude::*;

fn rows(instance: &Instance, width: usize) -> u64 {
    rows_left(instance, width, &no_deadline, &|_| ()).unwrap()
}

fn game(instance: &Instance, rule: Rule) -> Game {
    Game::new(instance, rule, &no_deadline, &|_| ()).unwrap()
}

fn rule() -> impl Strategy<Value = Rule> {
    prop_oneof![Just(Rule::PartA), (3..=5usize).prop_map(Rule::Width)]
}

/// Short clauses on the variables 1 to n, so that variable v has index v − 1.
fn dense(most_variables: usize) -> impl Strategy<Value = Clauses> {
    let renumbered = formula().prop_map(|clauses| {
        let clauses = naive::reduced(&clauses);
        let variables = naive::variables_in(&clauses.concat());
        let renumber = |literal: &i32| (variables.binary_search(&literal.abs()).unwrap() as i32 + 1) * literal.signum();
        clauses.iter().map(|clause| clause.iter().map(renumber).collect()).collect::<Clauses>()
    });
    renumbered.prop_filter("too many variables", move |clauses| naive::highest(clauses) as usize <= most_variables)
}

/// The variables that are held, and those of them that are true. Bit v stands for variable v.
type Position = (u32, u32);

fn bits(literals: &[i32]) -> u32 {
    literals.iter().fold(0, |bits, literal| bits | 1 << literal.abs())
}

fn position(play: &Play) -> Position {
    play.held().iter().fold((0, 0), |(held, values), literal| {
        let bit = 2 << literal.variable();
        (held | bit, if literal.is_negated() { values } else { values | bit })
    })
}

/// A plain search of the game: for every position, the fewest questions that are sure to win.
fn searched(clauses: &Clauses, rule: Rule) -> HashMap<Position, Option<u32>> {
    let variables = naive::highest(clauses);
    let allows = |held: &u32| match rule {
        Rule::Width(width) => held.count_ones() as usize <= width,
        _ => *held == 0 || clauses.iter().any(|clause| held & !bits(clause) == 0),
    };
    let is_lost = |(held, values): Position| {
        let is_false = |clause: &Vec<i32>| !clause.iter().any(|&literal| naive::is_true(values, literal));
        clauses.iter().any(|clause| bits(clause) & !held == 0 && is_false(clause))
    };
    let rows_of =
        |held: u32| naive::assignments(variables).filter(move |row| row & !held == 0).map(move |row| (held, row));
    let positions: Vec<Position> = naive::assignments(variables).filter(allows).flat_map(rows_of).collect();
    let mut questions: HashMap<_, _> = positions.iter().map(|&at| (at, is_lost(at).then_some(0))).collect();
    loop {
        let mut improved = false;
        for &(held, values) in &positions {
            let after = |position: Position| questions.get(&position).copied().flatten();
            let by_pressing = |bit: u32| match held & bit {
                0 => Some(1 + after((held | bit, values))?.max(after((held | bit, values | bit))?)),
                _ => after((held & !bit, values & !bit)),
            };
            let known = after((held, values));
            let best = (1..=variables).filter_map(|variable| by_pressing(1 << variable)).chain(known).min();
            improved |= best != known;
            questions.insert((held, values), best);
        }
        if !improved {
            return questions;
        }
    }
}

/// Presses what the numbers pick, as far as the rule allows, and shows `check` each position.
fn play_at_random(game: &Game, picks: &[u32], mut check: impl FnMut(&Play)) {
    let mut play = game.start();
    check(&play);
    for pick in picks {
        if play.press(pick % game.instance().variable_count().max(1) as u32).is_ok() {
            check(&play);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn keeps_the_rows_of_every_model(clauses in dense(10), width in 3..=8usize) {
        let variables = naive::highest(&clauses);
        let models = naive::models(&clauses);
        let sets = naive::assignments(variables).filter(|set| set.count_ones() as usize == width.min(variables as usize));
        let rows_of = |set: u32| models.iter().map(|model| model & set).collect::<std::collections::HashSet<_>>().len();
        prop_assert!(rows(&instance_of(&clauses), width) >= sets.map(rows_of).sum::<usize>() as u64);
    }

    #[test]
    fn refutes_what_part_a_and_each_smaller_width_refute(clauses in formula()) {
        let instance = instance_of(&clauses);
        let mut refuted = naive::part_a(&naive::reduced(&clauses)).is_none();
        for width in 3..=8 {
            let refutes = rows(&instance, width) == 0;
            prop_assert!(refutes || !refuted, "width {width}");
            refuted = refutes;
        }
        prop_assert!(!refuted || !naive::is_satisfiable(&clauses));
    }

    #[test]
    fn counts_the_models_once_it_has_all_the_variables(clauses in dense(8)) {
        let instance = instance_of(&clauses);
        prop_assert_eq!(rows(&instance, instance.variable_count().max(3)), naive::models(&clauses).len() as u64);
    }

    #[test]
    fn keeps_the_rows_from_which_a_plain_search_cannot_win(clauses in dense(8), width in 3..=7usize) {
        let size = width.min(naive::highest(&clauses) as usize);
        let questions = searched(&clauses, Rule::Width(width));
        let safe = questions.iter().filter(|((held, _), left)| held.count_ones() as usize == size && left.is_none());
        prop_assert_eq!(rows(&instance_of(&clauses), width), safe.count() as u64);
    }

    #[test]
    fn the_game_agrees_with_a_plain_search(clauses in dense(7), rule in rule(), picks in vec(any::<u32>(), 60)) {
        let questions = searched(&clauses, rule);
        play_at_random(&game(&instance_of(&clauses), rule), &picks, |play| {
            assert_eq!(play.questions_left(), questions[&position(play)]);
            assert_eq!(play.caught().is_some(), play.questions_left() == Some(0));
        });
    }

    #[test]
    fn the_game_is_won_exactly_where_the_test_refutes(clauses in formula(), width in 3..=8usize) {
        let instance = instance_of(&clauses);
        prop_assert_eq!(game(&instance, Rule::PartA).can_be_won(), naive::part_a(&naive::reduced(&clauses)).is_none());
        prop_assert_eq!(game(&instance, Rule::Width(width)).can_be_won(), rows(&instance, width) == 0);
    }

    #[test]
    fn a_demonstration_wins_in_time_or_ends_on_a_change(
        clauses in dense(10), rule in rule(), picks in vec(any::<u32>(), 0..12),
    ) {
        let game = game(&instance_of(&clauses), rule);
        play_at_random(&game, &picks, |from| {
            let mut play = from.clone();
            let moves: Vec<Move> = from.demonstration().iter().map(|&variable| play.press(variable).unwrap()).collect();
            let questions = moves.iter().filter(|made| !matches!(made, Move::LetGo(_))).count() as u32;
            match from.questions_left() {
                Some(left) => assert_eq!((questions, play.caught().is_some()), (left, true)),
                None => assert!(matches!(moves.last(), Some(Move::Changed(_))) || naive::is_satisfiable(&clauses)),
            }
        });
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn the_liar_never_slips_where_it_cannot_be_caught(picks in vec(any::<u32>(), 5000)) {
        let fooled = [
            ("twisted-ring", Rule::PartA),
            ("smallest", Rule::Width(3)),
            ("parity", Rule::Width(4)),
            ("utility", Rule::Width(5)),
            ("petersen", Rule::Width(6)),
            ("heawood", Rule::Width(7)),
        ];
        for (name, rule) in fooled {
            let instance = example(name);
            let clauses = crate::support::clauses_of(instance.formula());
            let mut positions = 0;
            play_at_random(&game(&instance, rule), &picks, |play| {
                let (held, values) = position(play);
                let within = clauses.iter().filter(|clause| bits(clause) & !held == 0);
                assert!(naive::satisfies(values, &within.cloned().collect::<Clauses>()), "{name}");
                positions += 1;
            });
            prop_assert!(positions > 1000, "{name}");
        }
    }

    #[test]
    fn the_lie_is_in_the_parts_that_cannot_be_satisfied(picks in vec(any::<u32>(), 200)) {
        let instance = example("utility");
        let clauses = crate::support::clauses_of(instance.formula());
        let can_satisfy = |vertices: &[u32], (held, values): Position| {
            let own = vertices.iter().flat_map(|&vertex| instance.constraints(vertex));
            let own: Clauses = own.map(|constraint| clauses[constraint.clause].clone()).collect();
            naive::assignments(9).any(|row| row & held == values && naive::satisfies(row, &own))
        };
        play_at_random(&game(&instance, Rule::Width(6)), &picks, |play| {
            let lie = play.lie().unwrap();
            let others: Vec<u32> = instance.indices().filter(|vertex| !lie.contains(vertex)).collect();
            assert!(!can_satisfy(&lie, position(play)) && can_satisfy(&others, position(play)));
        });
    }
}

#[test]
fn each_example_of_the_ladder_needs_one_width_more() {
    for (name, least) in ["twisted-ring", "smallest", "parity", "utility", "petersen", "heawood"].into_iter().zip(3..) {
        assert_eq!(widths(&example(name), 8, &no_deadline, &|_, _| ()).refuting(), Some(least), "{name}");
    }
}

#[test]
fn the_rows_left_are_those_of_a_separate_implementation() {
    let found = |name| widths(&example(name), 7, &no_deadline, &|_, _| ()).rows;
    assert_eq!(found("paper"), [(3, 57), (4, 44), (5, 13)]);
    assert_eq!(found("heawood"), [(3, 10_584), (4, 93_744), (5, 611_688), (6, 3_015_712), (7, 11_235_552)]);
}

#[test]
fn on_a_ring_the_liar_changes_the_root_unless_it_is_held() {
    let ring = Instance::read(b"[[-1,2], [1,-2], [-2,3], [2,-3], [-3,4], [3,-4], [1,4], [-1,-4]]").unwrap();
    let part_a = game(&ring, Rule::PartA);
    let mut play = part_a.start();
    assert_eq!(play.demonstration(), [0, 1, 0, 2, 1, 3, 2, 0]);
    for variable in [0, 1] {
        play.press(variable).unwrap();
    }
    assert_eq!(play.press(2), Err(Refusal::AgainstTheRule));
    assert_eq!(play.press(4), Err(Refusal::NoSuchVariable));

    let three = game(&ring, Rule::Width(3));
    let mut play = three.start();
    for variable in [0, 1, 2, 1, 3] {
        play.press(variable).unwrap();
    }
    assert!(play.caught().is_some());
    assert_eq!(play.press(0), Err(Refusal::Over));
}

#[test]
fn only_a_parity_formula_has_a_lie_to_show() {
    assert_eq!(game(&example("parity"), Rule::PartA).start().lie(), Some(vec![0, 1, 2, 3]));
    assert_eq!(game(&example("smallest"), Rule::PartA).start().lie(), None);
}

#[test]
fn tables_over_the_limit_are_refused_before_any_work() {
    let units = |count: i32| instance_of(&(1..=count).map(|variable| vec![variable]).collect::<Clauses>());
    let out_of_time = || true;
    for (width, most) in [(3, 483), (4, 123), (5, 58), (6, 37), (7, 27), (8, 23)] {
        let stop = |count| rows_left(&units(count), width, &out_of_time, &|_| ());
        assert_eq!(stop(most), Err(Stop::OutOfTime), "width {width}");
        assert_eq!(stop(most + 1), Err(Stop::TooLarge { width, variables: most as usize + 1 }));
    }
    for width in [0, 2, 9] {
        assert_eq!(rows_left(&units(3), width, &no_deadline, &|_| ()), Err(Stop::NoSuchWidth));
    }
}

#[test]
fn a_deadline_keeps_the_widths_that_were_finished() {
    let at_work = Cell::new(0);
    let found = widths(&example("petersen"), 8, &|| at_work.get() == 5, &|width, _| at_work.set(width));
    assert_eq!((found.rows, found.stop), (vec![(3, 3600), (4, 20_880)], Some(Stop::OutOfTime)));
}
