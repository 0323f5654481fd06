//! A first line that lists the variables, as some courses' files have, and so is no clause.

use crate::input::diagnostic::Remark;
use crate::input::textbook::among;
use crate::input::tidy::{lines, starts_comment};

const MESSAGE: &str =
    "The first line has every variable and nothing else. If it only lists the variables, put “#” before it.";
const MOST_VARIABLES: usize = 200;
const NOT_VARIABLES: &str = "and or not xor implies iff if then unless of true false v 0";

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

pub fn find(text: &str) -> Option<Remark> {
    let mut lines = lines(text, 0).filter(|(_, line)| !starts_comment(line.as_bytes()));
    let (start, first) = lines.next()?;
    let listed: Vec<&str> = first.split([' ', '\t', ',']).filter(|word| !word.is_empty()).collect();
    let is_new_variable =
        |(index, word): (usize, &&str)| !among(word, NOT_VARIABLES) && !listed[..index].contains(word);
    let has_only_words = words(first).eq(listed.iter().copied());
    if !(2..=MOST_VARIABLES).contains(&listed.len())
        || !has_only_words
        || !listed.iter().enumerate().all(is_new_variable)
    {
        return None;
    }
    // Numbered variables are listed as 1 2 3, which no header or comment of DIMACS is.
    let is_in_turn = |(index, word): (usize, &&str)| word.parse() == Ok(index + 1);
    if listed.iter().any(|word| word.parse::<usize>().is_ok()) && !listed.iter().enumerate().all(is_in_turn) {
        return None;
    }
    let mut widest = 0;
    for (_, line) in lines {
        let mut width = 0;
        for variable in words(line).filter(|word| !among(word, NOT_VARIABLES)) {
            if !listed.contains(&variable) {
                return None;
            }
            width += 1;
        }
        widest = widest.max(width);
    }
    // A clause like the others may have every variable too. A list stands out from them.
    let below = &text[start + first.len()..];
    let is_set_apart = below.split('\n').nth(1).is_some_and(|line| line.trim().is_empty());
    let has_other_signs = !first.contains(',') && below.contains(['|', '&', '∨', '∧']);
    (widest > 0 && (listed.len() > widest.max(2) || is_set_apart || has_other_signs))
        .then(|| Remark::at(start, MESSAGE).replacing(text, "Make it a comment", start..start, "# "))
}
