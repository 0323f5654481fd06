//! Textbook notation: named variables with connectives, a clause a line, or nested lists.

mod connectives;
mod lexer;
mod lists;
mod parser;
mod spellings;
mod token;
mod variables;

use super::diagnostic::EMPTY;
use super::tidy::lines;
use super::{Formula, InputError};
use lexer::Lexer;
use token::Token;

pub fn read(text: &str) -> Result<Formula, InputError> {
    read_formula(text).map_err(|error| if is_only_comments(text) { InputError::whole(EMPTY) } else { error })
}

fn read_formula(text: &str) -> Result<Formula, InputError> {
    let mut lexer = Lexer::new(text)?;
    if lexer.token == Token::End {
        return Err(InputError::whole(EMPTY));
    }
    skip_formula_name(&mut lexer)?;
    let mut variables = variables::Variables::default();
    let read = if lists::is_list(&lexer) { lists::read } else { parser::read };
    let clauses = read(&mut lexer, &mut variables)?;
    let mut formula = variables.into_formula(clauses, &mut lexer)?;
    formula.notices = lexer.notices;
    Ok(formula)
}

/// Skips the `F =` of `F = (a ∨ b) ∧ c`.
fn skip_formula_name(lexer: &mut Lexer) -> Result<(), InputError> {
    let next: Vec<Token> = lexer.ahead().take(2).collect();
    if lexer.token == Token::Variable && matches!(next[..], [Token::Defines, Token::Open(_)]) {
        lexer.notice_at(
            lexer.start,
            "The word before “=” was taken for the formula's name. For equivalence write “<->”.",
        );
        lexer.advance()?;
        lexer.advance()?;
    }
    Ok(())
}

/// Whether the text is nothing but DIMACS comments. Only a failed reading makes it so: `c | d` is a clause.
fn is_only_comments(text: &str) -> bool {
    let is_comment = |line: &str| {
        let mut words = line.split_ascii_whitespace();
        words.next().is_none_or(|first| first.eq_ignore_ascii_case("c")) && !line.contains(['|', '&', '∨', '∧', '('])
    };
    lines(text, 0).all(|(_, line)| is_comment(line))
}
