//! Setting and marking one question: what the first release did, own formulas, and variants.

use std::collections::HashSet;

use nabla_sat::exercise::{Document, Exercise, Kind, Marking, Outcome, Question, Task};
use nabla_sat::input::Encoding::Direct;

fn recorded(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().filter(|line| !line.starts_with("# ")).map(|line| line.split('\t').collect())
}

fn clauses(exercise: &Exercise) -> String {
    let formula = exercise.instance().formula();
    let clause = |clause: &[_]| clause.iter().map(|&one| formula.signed(one).to_string()).collect::<Vec<_>>().join(" ");
    formula.clauses().map(clause).collect::<Vec<_>>().join(",")
}

fn own(kind: Kind, text: &str) -> Result<Exercise, String> {
    Exercise::set(&Question::on_formula(kind, text, Direct)).map_err(|unfit| unfit.to_string())
}

fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/examples/{name}.cnf", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Every kind that fits each of the examples, and each kind on some seeds.
fn exercises() -> Vec<Exercise> {
    let names = ["paper", "cascade", "refuted", "mixed-widths", "twisted-ring", "straight-ring", "smallest"];
    let names = names.into_iter().chain(["dead-end", "parity", "ladder", "pigeons"]);
    let on_examples = names.flat_map(|name| Kind::ALL.iter().filter_map(move |&kind| own(kind, &example(name)).ok()));
    let seeded = Kind::ALL.iter().flat_map(|&kind| (0..12).map(move |seed| Question::on_seed(kind, seed)));
    on_examples.chain(seeded.map(|question| Exercise::set(&question).unwrap())).collect()
}

#[test]
fn seeds_draw_what_they_always_have() {
    for line in recorded(include_str!("../exercises/drawn.tsv")) {
        let set = |kind| Exercise::set(&Question::on_seed(kind, line[1].parse().unwrap())).unwrap();
        let exercise = set(Kind::named(line[0]).unwrap());
        assert_eq!(clauses(&exercise), line[2], "{line:?}");
        match exercise.task() {
            Task::Prove { moves, .. } => assert_eq!(moves.to_string(), line[3], "{line:?}"),
            Task::Rows(_) => assert_eq!(clauses(&set(Kind::Edge)), line[2], "{line:?}"),
            _ => {}
        }
    }
}

#[test]
fn released_links_are_marked_as_they_always_were() {
    for line in recorded(include_str!("../exercises/marked.tsv")) {
        let expected = match line[0] {
            "right" => Outcome::Right,
            "wrong" => Outcome::Wrong,
            "unfinished" => Outcome::Unfinished,
            _ => Outcome::Unreadable,
        };
        let outcome = |link: &str| {
            let marking = Marking::of(&[Document { name: "", bytes: link.as_bytes() }], &[], &|_| {}).unwrap();
            marking.hand_ins[0].marks[0].outcome
        };
        assert_eq!(outcome(line[1]), expected, "{}", line[1]);
        let unchecked = line[1].replace("&checked=1", "");
        let is_empty = unchecked.ends_with("-") && unchecked.contains("written=") || !unchecked.contains(['-', '.']);
        assert_eq!(outcome(&unchecked), if is_empty { Outcome::Blank } else { expected }, "{unchecked}");
    }
}

#[test]
fn the_key_is_right_for_every_student() {
    for (index, exercise) in exercises().into_iter().enumerate() {
        for one in [exercise.variant("Ada", index), exercise.variant("Émile", index), exercise] {
            let key = one.key();
            assert_eq!(one.mark(&key.answer, Direct).outcome, Outcome::Right, "{} {key:?}", clauses(&one));
        }
    }
}

#[test]
fn a_variant_has_as_many_right_answers_as_the_original() {
    let right_answers = |exercise: &Exercise| exercise.key().says.matches(['∇', 'd']).count();
    let counts = |exercise: &Exercise| {
        let mut counts: Vec<u32> = exercise.rows().iter().map(|rows| rows.0.count_ones()).collect();
        counts.sort_unstable();
        counts
    };
    for exercise in exercises() {
        let variant = exercise.variant("Ada", 3);
        assert_eq!(right_answers(&variant), right_answers(&exercise));
        assert_eq!(counts(&variant), counts(&exercise));
        assert_eq!(variant.instance().edge_count(), exercise.instance().edge_count());
    }
}

#[test]
fn variants_differ_by_name_but_not_by_its_case_or_spacing() {
    let fitting = [(Kind::Rows, "paper"), (Kind::Edge, "paper"), (Kind::Yes, "twisted-ring")];
    for (kind, name) in fitting.into_iter().chain([(Kind::Phantom, "dead-end"), (Kind::Prove, "parity")]) {
        let exercise = own(kind, &example(name)).unwrap();
        let answers: HashSet<String> =
            (0..30).map(|one| exercise.variant(&format!("S{one}"), 0).key().answer).collect();
        assert!(answers.len() >= 4, "{kind:?}: {answers:?}");
        assert_eq!(clauses(&exercise.variant(" éMILE  zola", 0)), clauses(&exercise.variant("Émile Zola", 0)));
    }
}

#[test]
fn one_mistake_has_the_same_words_in_every_variant() {
    let exercise = own(Kind::Edge, "a\nnot a or b").unwrap();
    for name in ["Ada", "Bo", "Cy", "Di", "Ed"] {
        let variant = exercise.variant(name, 0);
        let reversed: String = variant.key().answer.chars().rev().collect();
        assert_eq!(variant.mark(&reversed, Direct).mistake.unwrap(), "d₂ ∇ d₁");
    }
}

#[test]
fn a_kind_that_does_not_fit_says_why() {
    let chain: String = (1..=25).map(|variable| format!("{variable} {} 0\n", variable + 1)).collect();
    for (kind, text, reason) in [
        (Kind::Rows, example("smallest"), "No application of ∇ removes a row"),
        (Kind::Edge, "a\nnot a".into(), "contradict each other"),
        (Kind::Yes, example("refuted"), "Part A refutes"),
        (Kind::Yes, "a or not a".into(), "no vertex"),
        (Kind::Yes, chain, "25 vertices"),
        (Kind::Phantom, example("paper"), "no phantom"),
        (Kind::Phantom, example("smallest"), "every row is a phantom"),
        (Kind::Fool, example("paper"), "takes no formula"),
        (Kind::Prove, example("dead-end"), "the yes is true"),
        (Kind::Rows, "a or (b".into(), "line 1"),
        (Kind::Rows, "a or b\n".repeat(2000), "8,000 bytes"),
    ] {
        let refusal = own(kind, &text).err().unwrap();
        assert!(refusal.contains(reason), "{kind:?}: {refusal}");
    }
}

#[test]
fn a_yes_without_a_loop_asks_for_a_model() {
    let exercise = own(Kind::Yes, "a or b\nb -> c").unwrap();
    assert_eq!(exercise.task(), &Task::Model);
    for (answer, outcome) in [
        ("Yes.T.F.F", Outcome::Right),
        ("Yes.F.T.T", Outcome::Right),
        ("Yes.F.T.F", Outcome::Wrong),
        ("No.-.-.-", Outcome::Wrong),
        ("Yes.T.-.F", Outcome::Unfinished),
        ("Yes.T.F", Outcome::Unreadable),
    ] {
        assert_eq!(exercise.mark(answer, Direct).outcome, outcome, "{answer}");
    }
}

/// The answer Yes, with the bits of `values` as so many values.
fn yes_with(values: u32, count: usize) -> String {
    (0..count).fold("Yes".to_string(), |answer, bit| answer + if values >> bit & 1 == 1 { ".T" } else { ".F" })
}

#[test]
fn a_model_is_asked_for_without_its_helpers() {
    let exercise = own(Kind::Yes, "a or b or c or d or e").unwrap();
    let asked = |exercise: &Exercise| exercise.lines().into_iter().skip(1).map(|line| line.asks).collect::<Vec<_>>();
    assert_eq!(asked(&exercise), ["a", "b", "c", "d", "e"]);
    // With 7 values the answer is a released one, and its last two are the helpers'.
    for count in [5, 7] {
        for values in 0..1 << count {
            let expected = if values % 32 == 0 { Outcome::Wrong } else { Outcome::Right };
            let answer = yes_with(values, count);
            assert_eq!(exercise.mark(&answer, Direct).outcome, expected, "{answer}");
        }
    }
    assert_eq!(exercise.mark("No.-.-.-.-.-.-.-", Direct).outcome, Outcome::Wrong);
    assert_eq!(exercise.mark(&yes_with(1, 6), Direct).outcome, Outcome::Unreadable);
    assert!(!exercise.key().reason.contains("y₁"));

    let variant = exercise.variant("Ada", 0);
    assert_eq!(asked(&variant), asked(&exercise));
    let is_right = |values, count| variant.mark(&yes_with(values, count), Direct).outcome == Outcome::Right;
    let is_model = |values: u32| {
        let formula = variant.instance().formula();
        formula.clauses().all(|clause| clause.iter().any(|one| (values >> one.variable() & 1 == 1) != one.is_negated()))
    };
    for values in 0..1 << 7 {
        assert_eq!(is_right(values, 7), is_model(values));
        assert_eq!(is_right(values % 32, 5), (0..4).any(|rest| is_model(values % 32 + 32 * rest)));
    }
}
