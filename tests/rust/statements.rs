//! Counts, questions and captions, and the rule that the reader never skips a variable in silence.

use crate::support::strategies::seeded;
use nabla_sat::analysis::{Answer, premises_hold, truth};
use nabla_sat::exercise::{Exercise, Kind, Question, Sheet};
use nabla_sat::input::{Encoding, Formula, Grammar, read_or_mend_with, read_with};
use nabla_sat::{Instance, no_deadline};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const ENCODINGS: [Encoding; 2] = [Encoding::Tseitin, Encoding::Direct];
const NAMES: [&str; 6] = ["ann", "bob", "cy", "dee", "eli", "q7"];

fn direct(text: &str) -> Formula {
    read_with(text.as_bytes(), Encoding::Direct).unwrap()
}

fn doubts(formula: &Formula) -> Vec<&str> {
    (0..formula.notices().len()).filter_map(|notice| formula.doubt(notice)).collect()
}

fn is_satisfiable(formula: &Formula) -> bool {
    matches!(truth(formula, &no_deadline), Answer::Sat(_))
}

fn literal() -> impl Strategy<Value = (usize, bool)> {
    (0..NAMES.len(), any::<bool>())
}

fn spelled(literals: &[(usize, bool)], sign: &str) -> String {
    let one = |&(name, is_plain): &(usize, bool)| format!("{}{}", if is_plain { "" } else { "not " }, NAMES[name]);
    literals.iter().map(one).collect::<Vec<_>>().join(sign)
}

fn statement() -> impl Strategy<Value = String> {
    let forms = select(vec![("", " or "), ("", " | "), ("", " -> "), ("", " xor "), ("at most one of ", ", ")]);
    (forms, vec(literal(), 2..4)).prop_map(|((head, sign), literals)| format!("{head}{}", spelled(&literals, sign)))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_count_has_the_models_of_brute_force(
        list in vec(literal(), 2..8),
        relation in select(vec!["exactly", "at most", "at least"]),
        bound in prop_oneof![Just(1), 0..9usize],
        place in 0..3usize,
    ) {
        let count = format!("{relation} {bound} of {}", spelled(&list, ", "));
        for row in 0..1 << NAMES.len() {
            let value = |name: usize| row >> name & 1 == 1;
            let trues = list.iter().filter(|&&(name, is_plain)| value(name) == is_plain).count();
            let holds = match relation { "exactly" => trues == bound, "at most" => trues <= bound, _ => trues >= bound };
            let (line, expected) = match place {
                0 => (count.clone(), holds),
                1 => (format!("ann <-> ({count})"), value(0) == holds),
                _ => (format!("|= {count}"), !holds),
            };
            let facts: Vec<_> = (0..NAMES.len()).map(|name| (name, value(name))).collect();
            let text = format!("{}\n{line}", spelled(&facts, "\n"));
            for encoding in ENCODINGS {
                prop_assert_eq!(is_satisfiable(&read_with(text.as_bytes(), encoding).unwrap()), expected, "{}", text);
            }
        }
    }

    #[test]
    fn a_variable_is_never_skipped_in_silence(
        mut lines in vec(statement(), 1..5),
        place: Index,
        pick: Index,
        form in select(vec![
            "@ is always late", "We know that @ lies.", "Does @ come?", "About @:", "Remember @'s story",
            "@: %", "@ says: %", "@ = (%)", "@ := %", "Rule for @: %",
        ]),
    ) {
        for encoding in ENCODINGS {
            let clean = read_with(lines.join("\n").as_bytes(), encoding).unwrap();
            prop_assert!(doubts(&clean).is_empty(), "{:?}", clean.notices());
        }
        let clean = direct(&lines.join("\n"));
        let names: Vec<&str> = clean.names().collect();
        let added = form.replace('@', names[pick.index(names.len())]).replace('%', "tea or jam");
        lines.insert(place.index(lines.len() + 1), added);
        let text = lines.join("\n");
        for encoding in ENCODINGS {
            let Ok(formula) = read_with(text.as_bytes(), encoding) else { continue };
            prop_assert!(formula.skipped().is_empty() || !doubts(&formula).is_empty(), "{}", text);
        }
    }
}

fn count_of(head: &str, length: usize) -> String {
    format!("{head} of {}", (0..length).map(|index| format!("x{index}")).collect::<Vec<_>>().join(", "))
}

#[test]
fn a_count_is_linear_in_its_length_and_bound() {
    let vertices = |head, length| Instance::new(direct(&count_of(head, length))).unwrap().vertex_count();
    assert_eq!([vertices("exactly one", 3), vertices("exactly one", 50), vertices("at most one", 50)], [1, 48, 48]);
    assert!(vertices("exactly 9", 400) <= 2 * 400 * 10);
    for encoding in ENCODINGS {
        let error = read_with(count_of("at least 30000", 60_000).as_bytes(), encoding).unwrap_err();
        assert!(error.message.contains("2,000,000 clauses"), "{error}");
    }
}

#[test]
fn a_sum_has_both_readings() {
    let (_, mend) = read_or_mend_with(b"a + b + c = 1", Encoding::Direct).unwrap_err();
    let mend = mend.unwrap();
    assert_eq!([mend.text, mend.other.unwrap().text], ["exactly 1 of a, b, c", "a + b + c"]);
}

#[test]
fn a_question_supposes_its_negation() {
    for sign in ["|=", "KB ⊨", r"\models", "∴", "Therefore,", "Conclusion:"] {
        for encoding in ENCODINGS {
            let formula = read_with(format!("a -> b\nnot b\n{sign} not a").as_bytes(), encoding).unwrap();
            assert_eq!(formula.conclusion().unwrap().template, "not {1}");
            assert!(!is_satisfiable(&formula) && doubts(&formula).is_empty());
            assert_eq!(premises_hold(&formula, &no_deadline), Some(true));
        }
    }
    assert_eq!(direct("a\n|= not b").statement(1).unwrap().template, "suppose {2}");
    assert_eq!(premises_hold(&direct("a\nnot a\n|= b"), &no_deadline), Some(false));
    assert!(is_satisfiable(&direct("x = y\n|= y")));
}

#[test]
fn a_caption_changes_no_clause() {
    let formula = direct("# above\na xor b  # Ann says {1}\nb");
    assert!(formula.clauses().eq(direct("a xor b\nb").clauses()));
    assert_eq!([0, 2].map(|clause| formula.statement(clause).unwrap().caption), [Some("Ann says {1}"), None]);
}

#[test]
fn the_keeping_line_ends_a_doubt_and_changes_no_clause() {
    for text in ["party = (cake and music)\nnot party", "sunny -> a\nSunny\nsunny or b", "XY | X\nY", "S1,a | S1,b"] {
        let doubted = direct(text);
        let kept = direct(&format!("{text}\n{}\n", doubts(&doubted).join("\n")));
        assert!(!doubts(&doubted).is_empty() && doubts(&kept).is_empty(), "{text}");
        assert!(doubted.clauses().eq(kept.clauses()));
    }
}

#[test]
fn a_released_sheet_keeps_its_reading_and_a_new_one_says_that_it_has_the_new() {
    let old = Question::on_formula(Kind::Rows, "a # the answer\na -> b\nexactly one of a, b, c", Encoding::Direct);
    let mut new = old.clone();
    new.grammar = Grammar::Second;
    let sheet = Sheet::new("Counts", vec![old, new]).unwrap();
    assert_eq!(Sheet::read(&sheet.spell()).unwrap(), sheet);
    let exercises: Vec<Exercise> = sheet.questions.iter().map(|question| Exercise::set(question).unwrap()).collect();
    assert_eq!([0, 1].map(|index| exercises[index].instance().vertex_count()), [2, 3]);
    assert_eq!(exercises[1].instance().formula().statement(0).unwrap().caption, None);
}
