//! Clauses as lists or sets of literals: `[[1, -2], [3]]`, `{{a, ¬b}, {c}}` or `{a, ¬b}, {c}`.

use super::connectives::Clauses;
use super::lexer::Lexer;
use super::token::Token;
use super::variables::Variables;
use crate::input::{InputError, limits};

/// Whether the text starts with a bracket and has no connective. `(a)(b)` is a product instead.
pub fn is_list(lexer: &Lexer) -> bool {
    let Token::Open(first) = lexer.token else { return false };
    let (mut depth, mut listed) = (1usize, first != ')');
    for token in lexer.ahead() {
        match token {
            Token::Binary(_) | Token::Caret => return false,
            Token::Comma if depth > 0 => return true,
            Token::Open(_) if depth == limits::BRACKET_DEPTH => return false,
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth = depth.saturating_sub(1),
            _ => listed &= depth <= 2,
        }
    }
    listed && depth <= 2
}

pub fn read(lexer: &mut Lexer, variables: &mut Variables) -> Result<Clauses, InputError> {
    let mut clauses = Clauses::default();
    let opened = lexer.start;
    let outer = match (lexer.token, lexer.ahead().next()) {
        (Token::Open(bracket), Some(Token::Open(_) | Token::Close(_))) => Some(bracket),
        _ => None,
    };
    if outer.is_some() {
        lexer.advance()?;
    }
    while let Token::Open(bracket) = lexer.token {
        if clauses.len() == limits::CLAUSES {
            return Err(lexer.error(limits::TOO_MANY_CLAUSES));
        }
        read_clause(lexer, variables, bracket, &mut clauses)?;
        if lexer.token == Token::Comma {
            lexer.advance()?;
        }
    }
    if let Some(bracket) = outer {
        lexer.close(bracket, opened, "a clause in brackets")?;
    }
    if lexer.token != Token::End {
        return Err(lexer.expected("the end of the list of clauses"));
    }
    if outer.is_none() && clauses.len() == 1 && clauses.items.len() > 1 {
        let message =
            "A flat list may be one clause or several. Put each clause in its own brackets, as in [[1, -2], [3]].";
        return Err(lexer.error_at(opened, message));
    }
    Ok(clauses)
}

fn read_clause(
    lexer: &mut Lexer,
    variables: &mut Variables,
    bracket: char,
    clauses: &mut Clauses,
) -> Result<(), InputError> {
    let opened = lexer.start;
    lexer.advance()?;
    while matches!(lexer.token, Token::Not | Token::Variable) {
        let mut sign = 1;
        while lexer.token == Token::Not {
            sign = -sign;
            lexer.advance()?;
        }
        if lexer.token != Token::Variable {
            return Err(lexer.expected("a variable"));
        }
        clauses.items.push(sign * variables.take(lexer)?);
        if lexer.token != Token::Comma {
            break;
        }
        lexer.advance()?;
    }
    clauses.close();
    lexer.close(bracket, opened, "a comma and a literal,")
}
