//! Formulas with connectives. ¬ binds tightest, then =, ∧, ∨, ⊕, → and ↔; a new line is the loosest ∧.
//!
//! Only brackets recurse, so their limit bounds the stack.

use std::ops::Range;

use super::counts;
use super::cursor::Cursor;
use super::draft::Draft;
use super::mix::Mix;
use super::spellings::NEGATING;
use super::token::Connective::{self, And, Implies, Or, Xor};
use super::token::{Gap, Kind, Relation};
use super::variables::Variables;
use crate::input::diagnostic::Remark;
use crate::input::limits;
use crate::input::postfix::Step;

#[derive(Default)]
pub struct Parsed {
    /// Variables are known by their ids.
    pub steps: Vec<Step>,
    /// By step, the token that it comes from.
    pub tokens: Vec<u32>,
    pub notices: Vec<Remark>,
    /// The steps of what a question asks about. Its negation is the last statement.
    pub conclusion: Option<Range<usize>>,
}

pub fn read(draft: &Draft, variables: &mut Variables) -> Result<Parsed, Remark> {
    let cursor = Cursor { draft, at: 0 };
    let mut parser = Parser { cursor, variables, parsed: Parsed::default(), depth: 0, loose_signs: 0 };
    if parser.cursor.kind() != Kind::Turnstile {
        parser.sequence()?;
    }
    if parser.cursor.take(Kind::Turnstile) {
        parser.question()?;
    }
    if parser.cursor.kind() != Kind::End {
        return Err(parser.cursor.expected("a connective such as “|” or “&”"));
    }
    parser.parsed.notices.extend(caret_notice(draft)?);
    Ok(parser.parsed)
}

fn caret_notice(draft: &Draft) -> Result<Option<Remark>, Remark> {
    let Some(caret) = draft.find(Kind::Caret, &|_| true) else { return Ok(None) };
    let remark = |message| draft.replaceable(caret, message, " xor ", &|index| draft.kind(index) == Kind::Caret);
    if draft.has(Kind::Binary(And)) {
        return Err(remark("“^” is ambiguous beside another sign for “and”. Write “&” or “xor”."));
    }
    Ok(Some(remark("“^” was read as “and”. For exclusive or, write “xor”.")))
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    variables: &'a mut Variables,
    parsed: Parsed,
    depth: usize,
    /// How many connectives so far bind no tighter than "or".
    loose_signs: usize,
}

impl Parser<'_> {
    fn question(&mut self) -> Result<(), Remark> {
        let turnstile = self.cursor.at - 1;
        let start = self.parsed.steps.len();
        self.expression()?;
        self.parsed.conclusion = Some(start..self.parsed.steps.len());
        self.record(Step::Not, turnstile);
        if start > 0 {
            self.record(Step::Binary(And), turnstile);
        }
        Ok(())
    }

    /// Formulas with commas or new lines between them, all of which hold: the whole text, or a set.
    fn sequence(&mut self) -> Result<(), Remark> {
        let Cursor { draft, at: start } = self.cursor;
        let loose_signs = self.loose_signs;
        let mut first_comma = None;
        self.expression()?;
        loop {
            let has_comma = self.cursor.take(Kind::Comma);
            if matches!(self.cursor.kind(), Kind::End | Kind::Close(_) | Kind::Turnstile)
                || !has_comma && !self.cursor.starts_line()
            {
                break;
            }
            if has_comma && (!self.cursor.starts_line() || self.depth > 0) {
                first_comma.get_or_insert(self.cursor.at - 1);
            }
            self.expression()?;
            self.record(Step::Binary(And), self.cursor.at);
        }
        let tokens = start..self.cursor.at;
        let is_set_of_formulas = || self.depth == 1 && tokens.clone().any(|index| draft.kind(index).is_logic());
        let is_whole = matches!(self.cursor.kind(), Kind::End | Kind::Close(_));
        let may_be_clause = || is_whole && self.loose_signs == loose_signs && !is_set_of_formulas();
        let Some(comma) = first_comma.filter(|_| may_be_clause()) else { return Ok(()) };
        let message = "This separator could mean “or” or “and”. Write “|” between the literals of a clause, or in DIMACS a space.";
        let is_same_sign = |index| draft.kind(index) == Kind::Comma && draft.source(index) == draft.source(comma);
        let separates_literals =
            |index| tokens.contains(&index) && is_same_sign(index) && !draft.starts_line(index + 1);
        Err(draft.replaceable(comma, message, " |", &separates_literals))
    }

    /// `if a then` takes all that follows it for its conclusion.
    fn expression(&mut self) -> Result<(), Remark> {
        let mut conditions = Vec::new();
        while self.cursor.take(Kind::If) {
            if conditions.len() == limits::BRACKET_DEPTH {
                return Err(self.cursor.draft.remark(self.cursor.at - 1, limits::TOO_MANY_ARROWS));
            }
            conditions.push(self.cursor.at - 1);
            self.connected()?;
            if !self.cursor.take(Kind::Then) {
                return Err(self.cursor.expected("a connective or “then”"));
            }
        }
        self.connected()?;
        self.loose_signs += conditions.len();
        conditions.into_iter().rev().for_each(|start| self.record(Step::Binary(Implies), start));
        Ok(())
    }

    /// Operands with connectives between them.
    fn connected(&mut self) -> Result<(), Remark> {
        let draft = self.cursor.draft;
        let mut waiting: Vec<(Connective, usize)> = Vec::new();
        let mut mix = Mix::default();
        self.equation()?;
        loop {
            let sign = self.cursor.at;
            let next = self.connective();
            // → groups to the right; the rest group to the left.
            let binds_first = |earlier| next.is_none_or(|next| earlier > next || (earlier == next && next != Implies));
            while let Some((connective, sign)) = waiting.pop_if(|(earlier, _)| binds_first(*earlier)) {
                self.record(Step::Binary(connective), sign);
            }
            let Some(connective) = next else { return Ok(()) };
            if connective <= Or {
                self.loose_signs += 1;
            }
            let breaks_line = self.depth == 0 && (draft.starts_line(sign) || self.cursor.starts_line());
            mix.product_spans_break |= draft.gap(sign) == Gap::Break;
            mix.add(connective, draft.source(sign), breaks_line);
            if let Some(message) = mix.refusal() {
                return Err(draft.remark(sign, message));
            }
            if self.parsed.notices.is_empty() {
                self.parsed.notices.extend(mix.doubt().map(|message| draft.remark(sign, message).doubted()));
            }
            if waiting.len() > limits::BRACKET_DEPTH {
                return Err(draft.remark(sign, limits::TOO_MANY_ARROWS));
            }
            waiting.push((connective, sign));
            self.equation()?;
        }
    }

    /// Consumes the connective after an operand, if one follows.
    fn connective(&mut self) -> Option<Connective> {
        let follows_bracket = matches!(self.cursor.draft.before(self.cursor.at), Kind::Close(_));
        let connective = match self.cursor.kind() {
            Kind::Binary(connective) => connective,
            Kind::Caret => And,
            Kind::Open(_) if follows_bracket && !self.cursor.starts_line() => return Some(And),
            _ => return None,
        };
        self.cursor.at += 1;
        Some(connective)
    }

    /// An operand, or two with `=` between them.
    fn equation(&mut self) -> Result<(), Remark> {
        self.operand()?;
        let sign = self.cursor.at;
        if let Kind::Equation(connective) = self.cursor.kind() {
            self.cursor.at += 1;
            self.operand()?;
            self.loose_signs += 1;
            self.record(Step::Binary(connective), sign);
        }
        Ok(())
    }

    /// A variable, a constant, a bracket or a call, with its negations.
    fn operand(&mut self) -> Result<(), Remark> {
        let start = self.cursor.at;
        let mut negated = self.cursor.negations();
        let head = self.cursor.at;
        match self.cursor.kind() {
            kind if kind.is_variable() => {
                let id = self.cursor.variable(self.variables)?;
                self.record(Step::Variable(id as u32), head);
            }
            Kind::Constant(value) => {
                self.cursor.at += 1;
                self.record(Step::Constant(value), head);
            }
            Kind::Open(bracket) => {
                self.bracketed(&|parser| if bracket == b')' { parser.expression() } else { parser.sequence() })?
            }
            Kind::Call(connective) => {
                negated ^= self.cursor.draft.is(head, NEGATING);
                self.cursor.at += 1;
                self.bracketed(&|parser| parser.arguments(head, connective))?
            }
            Kind::Count(relation) => self.count(relation)?,
            _ => return Err(self.cursor.expected("a variable or a bracket")),
        }
        if negated {
            self.record(Step::Not, start);
        }
        Ok(())
    }

    fn count(&mut self, relation: Relation) -> Result<(), Remark> {
        let Cursor { draft, at: head } = self.cursor;
        let first_step = self.parsed.steps.len();
        self.cursor.at += 1;
        self.list()?;
        // A stage may have made a product of a name in the list.
        let steps = &self.parsed.steps[first_step..];
        let is_closed = matches!(draft.kind(head + 1), Kind::Open(_)) || counts::ends_list(draft, self.cursor.at);
        if !is_closed || !steps.iter().all(|step| matches!(step, Step::Variable(_) | Step::Not)) {
            return Err(draft.remark(head, counts::LIST));
        }
        let operands = steps.iter().filter(|&&step| step != Step::Not).count() as u32;
        self.loose_signs += 1;
        self.record(Step::Count { relation, bound: counts::bound(draft, head)?, operands }, head);
        Ok(())
    }

    fn list(&mut self) -> Result<(), Remark> {
        if matches!(self.cursor.kind(), Kind::Open(_)) {
            return self.bracketed(&Self::list);
        }
        self.operand()?;
        while self.cursor.take(Kind::Separator) {
            self.operand()?;
        }
        Ok(())
    }

    fn bracketed(&mut self, inside: &dyn Fn(&mut Self) -> Result<(), Remark>) -> Result<(), Remark> {
        let opened = self.cursor.at;
        if self.depth == limits::BRACKET_DEPTH {
            return Err(self.cursor.draft.remark(opened, limits::TOO_DEEP));
        }
        self.depth += 1;
        self.cursor.at += 1;
        inside(self)?;
        self.cursor.close(opened, "a connective")?;
        self.depth -= 1;
        Ok(())
    }

    /// The operands of the call at `name`, which may stand in a list: `Or([a, b])`.
    fn arguments(&mut self, name: usize, connective: Connective) -> Result<(), Remark> {
        let draft = self.cursor.draft;
        let starts_with_list = self.cursor.at == name + 2 && self.cursor.kind() == Kind::Open(b']');
        if starts_with_list && draft.members(name + 1).count() == 1 {
            return self.bracketed(&|parser| parser.arguments(name, connective));
        }
        if connective <= Or {
            self.loose_signs += 1;
        }
        let mut count = 0;
        while !matches!(self.cursor.kind(), Kind::Close(_)) {
            self.expression()?;
            if count > 0 {
                self.record(Step::Binary(connective), name);
            }
            count += 1;
            if !self.cursor.take(Kind::Comma) {
                break;
            }
        }
        let takes_two = connective < Xor;
        if takes_two && count != 2 && matches!(self.cursor.kind(), Kind::Close(_)) {
            let message = format!("{} takes two operands here. Join several pairs with “and”.", draft.quoted(name));
            return Err(draft.remark(name, &message));
        }
        if count == 0 {
            self.record(Step::Constant(connective == And), name);
        }
        Ok(())
    }

    fn record(&mut self, step: Step, token: usize) {
        self.parsed.steps.push(step);
        self.parsed.tokens.push(token as u32);
    }
}
