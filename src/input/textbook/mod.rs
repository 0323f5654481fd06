//! Textbook notation, in stages that share one list of tokens.
//!
//! | stage | modules |
//! | --- | --- |
//! | cut the text into tokens | `lexer`, by the tables of `spellings` |
//! | unwrap: remove what surrounds the formula | `latex`, `prose`, `items`, `labels` |
//! | normalise: give each sign one meaning | `phrases`, `signs`, `algebra` |
//! | parse | `lists` or `parser`, with `refusals` for the causes of errors |
//! | look for doubt | `doubts` |
//! | keep each statement's words | `wording` |
//!
//! Links hold a formula's text, so a text that was once read must keep its reading. Hence a stage rewrites only what
//! could not be parsed as it stands, and where both readings are possible it leaves a notice instead. `phrases` cannot
//! tell that by itself, so it runs in a second try, once the text has been refused without it.

mod algebra;
mod cursor;
mod doubts;
mod draft;
mod items;
mod labels;
mod latex;
mod lexer;
mod lists;
mod mix;
mod names;
mod parser;
mod phrases;
mod prose;
mod refusals;
mod signs;
mod spellings;
mod token;
mod variables;
mod wording;

use super::diagnostic::{EMPTY, Remark};
use super::encode::{Encoded, Encoding, OverLimit, encode};
use super::postfix::Step;
use super::read_as::MOST_STEPS;
use super::tidy::find_line;
use super::{Formula, limits};
use draft::Draft;
use parser::Parsed;
pub use spellings::among;
use token::{Kind, Token};

/// Enough for a chain of `xor`s to pass the limit on clauses, in either encoding.
const OPENING_BYTES: usize = 7 << 20;

const CONVERTED: &str =
    "The formula is not in CNF, so it was converted by Tseitin's encoding, with helper variables where needed.";
const HELPED: &str = "This statement has more than three variables, so helper variables stand for its parts.";

pub fn read(text: &str, encoding: Encoding) -> Result<(Formula, Vec<Remark>), Remark> {
    refuse_by_opening(text, encoding)?;
    let may_have_phrases =
        || text.contains(['=', '≠']) || ["then", "Then", "THEN"].iter().any(|word| text.contains(word));
    let mut read = read_formula(text, encoding, false);
    if read.is_err() && may_have_phrases() {
        read = read_formula(text, encoding, true);
    }
    match read {
        Err(error) if error.message != EMPTY && is_only_comments(text) => Err(Remark::at(0, EMPTY)),
        _ => read,
    }
}

/// If a long text's opening alone has too many clauses, the rest need not be read.
fn refuse_by_opening(text: &str, encoding: Encoding) -> Result<(), Remark> {
    if text.len() < 2 * OPENING_BYTES {
        return Ok(());
    }
    let end = (0..=OPENING_BYTES).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let Ok(tokens) = lexer::tokens(&text[..end]) else { return Ok(()) };
    let mut depth = 0;
    let mut is_whole = |token: &Token| {
        depth += token.kind.depth_change();
        depth == 0 && token.kind.ends_operand()
    };
    // The last token may have been cut.
    let uncut = &tokens[..tokens.len().saturating_sub(2)];
    let Some(last) = uncut.iter().filter(|token| is_whole(token)).last() else { return Ok(()) };
    match read_formula(&text[..last.end as usize], encoding, false) {
        Err(error) if error.message == limits::TOO_MANY_CLAUSES => Err(error),
        _ => Ok(()),
    }
}

/// Whether the text is nothing but DIMACS comments. Only a failed reading makes it so: `c | d` is a clause.
fn is_only_comments(text: &str) -> bool {
    let is_comment = |line: &str| matches!(line.as_bytes(), [b'c' | b'C'] | [b'c' | b'C', b' ' | b'\t' | 0x0C, ..]);
    let has_logic = || ["|", "&", "(", "∨", "∧", "c -> ", "c = ", "C ="].iter().any(|sign| text.contains(sign));
    find_line(text, |line| !is_comment(line)).is_none() && !has_logic()
}

fn read_formula(text: &str, encoding: Encoding, is_second_try: bool) -> Result<(Formula, Vec<Remark>), Remark> {
    let mut draft = Draft { text, tokens: lexer::tokens(text)?, notices: Vec::new() };
    if draft.kind(0) == Kind::End {
        return Err(Remark::at(0, EMPTY));
    }
    latex::unwrap(&mut draft);
    // `if ~a then b` is also a clause of four literals, and stays one in what was stored under Tseitin's encoding.
    if is_second_try || encoding == Encoding::Direct {
        phrases::read_conditionals(&mut draft);
    }
    // These two tell connectives from words, which the other stages rely on.
    signs::read_lookalikes(&mut draft);
    signs::read_calls(&mut draft);
    if is_second_try {
        phrases::read_equations(&mut draft);
    }
    refusals::refuse_foreign(&draft)?;
    prose::unwrap(&mut draft);
    items::unwrap(&mut draft)?;
    labels::unwrap(&mut draft)?;

    signs::read_dots(&mut draft);
    signs::read_rule_bodies(&mut draft);
    signs::remove_plus_signs(&mut draft);
    signs::read_blanks(&mut draft);
    algebra::normalise(&mut draft);

    parse(draft, encoding)
}

fn parse(mut draft: Draft, encoding: Encoding) -> Result<(Formula, Vec<Remark>), Remark> {
    let mut variables = variables::Variables::default();
    let mut parsed = Parsed::default();
    let encoded = if lists::is_list(&draft) {
        Encoded { clauses: lists::read(&draft, &mut variables)?, ..Encoded::default() }
    } else {
        parsed = parser::read(&draft, &mut variables).map_err(|error| refusals::or_label(&draft, error))?;
        let refusal = |OverLimit(step)| draft.remark(parsed.tokens[step] as usize, limits::TOO_MANY_CLAUSES);
        encode(&parsed.steps, variables.count(), encoding).map_err(refusal)?
    };

    let mut doubts = doubts::find(&draft, &variables);
    let (mut formula, numbers) = variables.into_formula(encoded.clauses, &mut draft)?;
    formula.statements = wording::templates(&draft, &parsed, &encoded.statements, &numbers);
    if encoded.first_conversion.is_some() && parsed.steps.len() <= MOST_STEPS {
        let indexed = |&step: &Step| match step {
            Step::Variable(id) => Step::Variable(formula.variable(numbers[id as usize - 1] as u32)),
            _ => step,
        };
        formula.written = parsed.steps.iter().map(indexed).collect();
    }
    let (step, message) = match encoding {
        Encoding::Tseitin => (encoded.first_conversion, CONVERTED),
        Encoding::Direct => (encoded.first_helped, HELPED),
    };
    let conversion = step.map(|step| draft.remark(parsed.tokens[step] as usize, message));
    draft.notices.append(&mut doubts);
    draft.notices.append(&mut parsed.notices);
    draft.notices.extend(conversion);
    Ok((formula, draft.notices))
}
