//! Formulas with connectives. ¬ binds tightest, then ∧, ∨, ⊕, → and ↔; a new line is the loosest ∧.
//!
//! Only brackets recurse, so their limit bounds the stack.

use super::connectives::{Clauses, Encoder, Term};
use super::lexer::Lexer;
use super::token::Connective::{self, And, Implies, Or, Xor};
use super::token::Token;
use super::variables::Variables;
use crate::input::{InputError, limits};

pub fn read(lexer: &mut Lexer, variables: &mut Variables) -> Result<Clauses, InputError> {
    let encoder = Encoder::new(variables);
    let mut parser = Parser {
        lexer,
        encoder,
        depth: 0,
        first_conversion: None,
        first_caret: None,
        first_comma: None,
        has_and: false,
        has_or: false,
    };
    let mut formula = parser.expression()?;
    while parser.lexer.token != Token::End {
        if parser.lexer.token == Token::Comma {
            let comma = parser.lexer.start;
            parser.lexer.advance()?;
            if !parser.lexer.starts_line && parser.lexer.token != Token::End {
                parser.first_comma.get_or_insert(comma);
            }
        } else if !parser.lexer.starts_line {
            return Err(parser.lexer.expected("a connective such as “|” or “&”"));
        }
        if parser.lexer.token != Token::End {
            let line = parser.expression()?;
            formula = parser.join(formula, And, line, parser.lexer.start)?;
        }
    }
    parser.report()?;
    Ok(parser.encoder.finish(formula))
}

struct Parser<'a, 'text> {
    lexer: &'a mut Lexer<'text>,
    encoder: Encoder<'a>,
    depth: usize,
    first_conversion: Option<usize>,
    first_caret: Option<usize>,
    first_comma: Option<usize>,
    has_and: bool,
    has_or: bool,
}

impl Parser<'_, '_> {
    fn expression(&mut self) -> Result<Term, InputError> {
        let mut waiting: Vec<(Term, Connective, usize)> = Vec::new();
        let mut used = Mix::default();
        let (mut term, mut bracketed) = self.operand()?;
        loop {
            let offset = self.lexer.start;
            let mut breaks_line = self.lexer.starts_line;
            let next = self.connective(bracketed)?;
            // → groups to the right; the rest group to the left.
            let binds_first = |earlier| next.is_none_or(|next| earlier > next || (earlier == next && next != Implies));
            while let Some((left, connective, offset)) = waiting.pop_if(|(_, earlier, _)| binds_first(*earlier)) {
                term = self.join(left, connective, term, offset)?;
            }
            let Some(connective) = next else { return Ok(term) };
            self.has_or |= connective <= Or;
            breaks_line |= self.lexer.starts_line;
            used.add(connective, breaks_line && self.depth == 0)
                .map_err(|message| self.lexer.error_at(offset, message))?;
            if waiting.len() > limits::BRACKET_DEPTH {
                return Err(self.lexer.error_at(offset, "Implications are nested deeper than the limit of 200."));
            }
            waiting.push((term, connective, offset));
            (term, bracketed) = self.operand()?;
        }
    }

    /// Consumes the connective after an operand, if one follows.
    fn connective(&mut self, after_bracket: bool) -> Result<Option<Connective>, InputError> {
        let same_line = !self.lexer.starts_line;
        let connective = match self.lexer.token {
            Token::Binary(connective) => {
                self.has_and |= connective == And;
                connective
            }
            Token::Caret => {
                self.first_caret.get_or_insert(self.lexer.start);
                And
            }
            // Where a connective is due, the letter v can only be ∨.
            Token::Variable if same_line && self.lexer.name.eq_ignore_ascii_case("v") => Or,
            Token::Open(_) if same_line && after_bracket => return Ok(Some(And)),
            _ => return Ok(None),
        };
        self.lexer.advance()?;
        Ok(Some(connective))
    }

    /// A variable, a constant or a bracket, with its negations, and whether it ended in a bracket.
    fn operand(&mut self) -> Result<(Term, bool), InputError> {
        let offset = self.lexer.start;
        let mut negated = false;
        while self.lexer.token == Token::Not {
            negated = !negated;
            self.lexer.advance()?;
        }
        let token = self.lexer.token;
        let mut term = match token {
            Token::Variable => Term::Literal(self.encoder.variables.take(self.lexer)?),
            Token::Constant(value) => self.lexer.advance().map(|()| Term::constant(value))?,
            Token::Open(bracket) => self.bracketed(bracket)?,
            _ => return Err(self.lexer.expected("a variable or a bracket")),
        };
        if negated {
            term = self.encoder.not(term);
            self.check(&term, offset)?;
        }
        Ok((term, matches!(token, Token::Open(')' | ']'))))
    }

    fn bracketed(&mut self, bracket: char) -> Result<Term, InputError> {
        let opened = self.lexer.start;
        if self.depth == limits::BRACKET_DEPTH {
            return Err(self.lexer.error(limits::TOO_DEEP));
        }
        self.depth += 1;
        self.lexer.advance()?;
        let term = self.expression()?;
        self.lexer.close(bracket, opened, "a connective")?;
        self.depth -= 1;
        Ok(term)
    }

    fn join(&mut self, left: Term, connective: Connective, right: Term, offset: usize) -> Result<Term, InputError> {
        let term = self.encoder.join(left, connective, right);
        self.check(&term, offset).map(|()| term)
    }

    fn check(&mut self, term: &Term, offset: usize) -> Result<(), InputError> {
        if self.encoder.converted {
            self.first_conversion.get_or_insert(offset);
        }
        match self.encoder.is_over_limit(term) {
            true => Err(self.lexer.error_at(offset, limits::TOO_MANY_CLAUSES)),
            false => Ok(()),
        }
    }

    fn report(&mut self) -> Result<(), InputError> {
        if let Some(offset) = self.first_comma.filter(|_| !self.has_or) {
            let message = "This separator could mean “or” or “and”. Write “|” between the literals of a clause, or in DIMACS a space.";
            return Err(self.lexer.error_at(offset, message));
        }
        if let Some(offset) = self.first_caret {
            if self.has_and {
                return Err(self
                    .lexer
                    .error_at(offset, "“^” is ambiguous beside another sign for “and”. Write “&” or “xor”."));
            }
            self.lexer.notice_at(offset, "“^” was read as “and”. For exclusive or, write “xor”.");
        }
        if let Some(offset) = self.first_conversion {
            let message = "The formula is not in CNF, so it was converted by Tseitin's encoding, with helper variables where needed.";
            self.lexer.notice_at(offset, message);
        }
        Ok(())
    }
}

/// The connectives of one bracket, to refuse mixes that authors bind differently.
#[derive(Default)]
struct Mix {
    and: bool,
    or: bool,
    xor: bool,
    and_ends_line: bool,
}

impl Mix {
    fn add(&mut self, connective: Connective, breaks_line: bool) -> Result<(), &'static str> {
        self.and |= connective == And;
        self.or |= connective == Or;
        self.xor |= connective == Xor;
        self.and_ends_line |= connective == And && breaks_line;
        if self.xor && (self.and || self.or) {
            return Err("Exclusive or beside “and” or “or” is ambiguous. Add brackets.");
        }
        if self.or && self.and_ends_line {
            return Err(
                "“And” between lines is ambiguous here, because it binds tighter than “or”. Put each clause in brackets.",
            );
        }
        Ok(())
    }
}
