//! Formulas as course notes, papers, forums and libraries print them: each is read as meant, or its writer is told why not.
//!
//! A case in `tests/forms` is a text and then lines that start with `»`: what it is read as, words of each
//! `notice:` but Tseitin's or of why it is `refused:`, and what it is read as once the first of those is `mended:`.

use crate::support::file;
use nabla_sat::input::read_or_mend;

/// What becomes of the text, in the lines of a case.
fn outcome(text: &str) -> Vec<String> {
    let (mut lines, mend) = match read_or_mend(text.as_bytes()) {
        Err((error, mend)) => (vec![format!("refused: {}", error.message)], mend),
        Ok(formula) => {
            let notices = formula.notices().iter().filter(|notice| !notice.message.contains("Tseitin"));
            let notices = notices.map(|notice| format!("notice: {}", notice.message));
            ([formula.read_as(999).to_string()].into_iter().chain(notices).collect(), formula.mend(0).cloned())
        }
    };
    lines.extend(mend.map(|mend| match read_or_mend(mend.text.as_bytes()) {
        Ok(formula) => format!("mended: {}", formula.read_as(999)),
        Err((error, _)) => format!("mended: {error}"),
    }));
    lines
}

fn fits(expected: &str, found: &str) -> bool {
    match expected.split_once(": ") {
        Some((kind @ ("notice" | "refused"), words)) => found.starts_with(kind) && found.contains(words),
        _ => expected == found,
    }
}

fn check(name: &str) {
    let cases = String::from_utf8(file(&format!("tests/forms/{name}.txt"))).unwrap();
    let faults = cases.trim_end().split("\n\n").filter_map(|case| {
        let mut parts = case.split("\n» ");
        let mut found = outcome(parts.next().unwrap());
        let expected: Vec<&str> = parts.collect();
        found.pop_if(|last| last.starts_with("mended") && !case.contains("» mended"));
        let is_right = expected.len() == found.len() && expected.iter().zip(&found).all(|(a, b)| fits(a, b));
        (!is_right).then(|| format!("{case}\nbut found {found:#?}\n\n"))
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn names_and_labels_round_the_formula() {
    check("labels");
}

#[test]
fn latex_as_it_is_copied() {
    check("latex");
}

#[test]
fn engineers_algebra() {
    check("algebra");
}

#[test]
fn clause_lists() {
    check("lists");
}

#[test]
fn the_output_of_programs() {
    check("programs");
}

#[test]
fn equations_and_conditionals() {
    check("phrases");
}

#[test]
fn texts_that_are_something_else() {
    check("mistaken");
}

#[test]
fn counts_questions_and_doubts() {
    check("statements");
}

#[test]
fn two_meanings() {
    check("meanings");
}
