//! A label such as `Clause #1:`, whose `#` makes a comment of the clause after it.

use crate::input::diagnostic::Remark;
use crate::input::tidy::lines;

const MESSAGE: &str =
    "“#” starts a comment, so the rest of this line was skipped. If it is part of a label, remove it.";

pub fn find(text: &str) -> Option<Remark> {
    let mut hashes = lines(text, 0).filter_map(|(start, line)| {
        let (word, rest) = line.split_once('#')?;
        let (number, _) = rest.split_once(':')?;
        // In DIMACS, `c ` has started a comment already.
        let is_word = word != "c " && word.trim_end().chars().all(char::is_alphabetic);
        (is_word && number.parse::<u32>().is_ok()).then_some(start + word.len())
    });
    let first = hashes.next()?;
    let mut removals = [first].into_iter().chain(hashes).map(|hash| (hash..hash + 1, String::new()));
    Some(Remark::at(first, MESSAGE).mended(text, "Remove the “#”", &mut removals))
}
