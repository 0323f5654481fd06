//! A label such as `Clause #1:`, whose `#` makes a comment of the clause after it.

use crate::input::diagnostic::Remark;
use crate::input::tidy::lines;

const MESSAGE: &str =
    "“#” starts a comment, so the rest of this line was skipped. If it is part of a label, remove it.";

pub fn find(text: &str) -> Option<Remark> {
    let mut marks = lines(text, 0).filter_map(|(start, line)| {
        let (word, rest) = line.split_once('#')?;
        let is_number = rest.split_once(':')?.0.parse::<u32>().is_ok();
        // In DIMACS, `c ` has started a comment already.
        let is_word = word != "c " && word.trim_end().chars().all(char::is_alphabetic);
        (is_number && is_word).then(|| (start + word.len()..start + word.len() + 1, String::new()))
    });
    let first = marks.next()?;
    Some(Remark::at(first.0.start, MESSAGE).mended(text, "Remove the “#”", &mut [first].into_iter().chain(marks)))
}
