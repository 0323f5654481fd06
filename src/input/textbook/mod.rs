//! Textbook notation, in stages that share one list of tokens.
//!
//! | stage | modules |
//! | --- | --- |
//! | cut the text into tokens | `lexer`, by the tables of `spellings` |
//! | unwrap: remove what surrounds the formula | `latex`, `prose`, `items`, `labels` |
//! | normalise: give each sign one meaning | `signs`, `algebra` |
//! | parse | `lists` or `parser`, with `refusals` for the causes of errors |
//! | look for doubt | `doubts` |
//!
//! Links hold a formula's text, so a text that was once read must keep its reading. Hence a stage rewrites only what
//! could not be parsed as it stands, and where both readings are possible it leaves a notice instead.

mod algebra;
mod comments;
mod connectives;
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
mod prose;
mod refusals;
mod signs;
mod spellings;
mod token;
mod variables;

use super::Formula;
use super::diagnostic::{EMPTY, Remark};
use comments::is_only_comments;
use draft::Draft;
use parser::Parsed;
use token::Kind;

pub fn read(text: &str) -> Result<(Formula, Vec<Remark>), Remark> {
    read_formula(text)
        .map_err(|error| if error.message != EMPTY && is_only_comments(text) { Remark::at(0, EMPTY) } else { error })
}

fn read_formula(text: &str) -> Result<(Formula, Vec<Remark>), Remark> {
    let mut draft = Draft { text, tokens: lexer::tokens(text)?, notices: Vec::new() };
    if draft.kind(0) == Kind::End {
        return Err(Remark::at(0, EMPTY));
    }
    latex::unwrap(&mut draft);
    // These two tell connectives from words, which the other stages rely on.
    signs::read_lookalikes(&mut draft);
    signs::read_calls(&mut draft);
    refusals::refuse_foreign(&draft)?;
    prose::unwrap(&mut draft);
    items::unwrap(&mut draft)?;
    labels::unwrap(&mut draft)?;

    signs::read_dots(&mut draft);
    signs::read_rule_bodies(&mut draft);
    signs::remove_plus_signs(&mut draft);
    signs::read_blanks(&mut draft);
    algebra::normalise(&mut draft);

    let mut variables = variables::Variables::default();
    let Parsed { clauses, written, mut notices } = match lists::is_list(&draft) {
        true => Parsed { clauses: lists::read(&draft, &mut variables)?, ..Parsed::default() },
        false => parser::read(&draft, &mut variables)?,
    };

    let mut doubts = doubts::find(&draft, &variables);
    let formula = variables.into_formula(clauses, written, &mut draft)?;
    draft.notices.append(&mut doubts);
    draft.notices.append(&mut notices);
    Ok((formula, draft.notices))
}
