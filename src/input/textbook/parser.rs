//! Formulas with connectives. ¬ binds tightest, then ∧, ∨, ⊕, → and ↔; a new line is the loosest ∧.
//!
//! Only brackets recurse, so their limit bounds the stack.

use super::connectives::{Clauses, Encoder, Term};
use super::cursor::Cursor;
use super::draft::Draft;
use super::mix::Mix;
use super::spellings::NEGATING;
use super::token::Connective::{self, And, If, Iff, Implies, Or, Xor};
use super::token::{Gap, Kind};
use super::variables::Variables;
use crate::input::diagnostic::Remark;
use crate::input::limits;
use crate::input::read_as::{MOST_STEPS, Step};

#[derive(Default)]
pub struct Parsed {
    pub clauses: Clauses,
    /// The formula before its conversion, if it needed one and is not too long.
    pub written: Vec<Step>,
    pub notices: Vec<Remark>,
}

pub fn read(draft: &Draft, variables: &mut Variables) -> Result<Parsed, Remark> {
    let (cursor, encoder) = (Cursor { draft, at: 0 }, Encoder::new(variables));
    let mut parser =
        Parser { cursor, encoder, depth: 0, steps: Vec::new(), first_conversion: None, doubt: None, ors: 0 };
    let formula = parser.sequence()?;
    if parser.cursor.kind() != Kind::End {
        return Err(parser.cursor.expected("a connective such as “|” or “&”"));
    }
    let notices = parser.notices()?;
    let is_worth_keeping = parser.encoder.converted && parser.steps.len() <= MOST_STEPS;
    let written = if is_worth_keeping { parser.steps } else { Vec::new() };
    Ok(Parsed { clauses: parser.encoder.finish(formula), written, notices })
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    encoder: Encoder<'a>,
    depth: usize,
    steps: Vec<Step>,
    first_conversion: Option<usize>,
    doubt: Option<Remark>,
    /// How many connectives so far bind no tighter than "or".
    ors: usize,
}

impl Parser<'_> {
    /// Formulas with commas or new lines between them, all of which hold: the whole text, or a set.
    fn sequence(&mut self) -> Result<Term, Remark> {
        let (draft, start, ors) = (self.cursor.draft, self.cursor.at, self.ors);
        let mut first_comma = None;
        let mut formula = self.expression()?;
        loop {
            let has_comma = self.cursor.take(Kind::Comma);
            if matches!(self.cursor.kind(), Kind::End | Kind::Close(_)) || !has_comma && !self.cursor.starts_line() {
                break;
            }
            if has_comma && (!self.cursor.starts_line() || self.depth > 0) {
                first_comma.get_or_insert(self.cursor.at - 1);
            }
            let next = self.expression()?;
            formula = self.join(formula, And, next, self.cursor.at)?;
        }
        let is_set_of_formulas =
            || self.depth == 1 && (start..self.cursor.at).any(|index| draft.kind(index).is_connective());
        let is_whole = matches!(self.cursor.kind(), Kind::End | Kind::Close(_));
        let Some(comma) = first_comma.filter(|_| is_whole && self.ors == ors && !is_set_of_formulas()) else {
            return Ok(formula);
        };
        let message = "This separator could mean “or” or “and”. Write “|” between the literals of a clause, or in DIMACS a space.";
        let parts_literals = |index| {
            (start..self.cursor.at).contains(&index)
                && draft.kind(index) == Kind::Comma
                && !draft.starts_line(index + 1)
                && draft.source(index) == draft.source(comma)
        };
        Err(draft.replaceable(comma, message, " |", &parts_literals))
    }

    fn expression(&mut self) -> Result<Term, Remark> {
        let draft = self.cursor.draft;
        let mut waiting: Vec<(Term, Connective, usize)> = Vec::new();
        let mut mix = Mix::default();
        let mut term = self.operand()?;
        loop {
            let sign = self.cursor.at;
            let next = self.connective();
            // → groups to the right; the rest group to the left.
            let binds_first = |earlier| next.is_none_or(|next| earlier > next || (earlier == next && next != Implies));
            while let Some((left, connective, sign)) = waiting.pop_if(|(_, earlier, _)| binds_first(*earlier)) {
                term = self.join(left, connective, term, sign)?;
            }
            let Some(connective) = next else { return Ok(term) };
            self.ors += usize::from(connective <= Or);
            let breaks_line = self.depth == 0 && (draft.starts_line(sign) || self.cursor.starts_line());
            mix.product_spans_break |= draft.gap(sign) == Gap::Break;
            mix.add(connective, draft.source(sign), breaks_line);
            if let Some(message) = mix.refusal() {
                return Err(draft.remark(sign, message));
            }
            if self.doubt.is_none() {
                self.doubt = mix.doubt().map(|message| draft.remark(sign, message));
            }
            if waiting.len() > limits::BRACKET_DEPTH {
                return Err(draft.remark(sign, "Implications are nested deeper than the limit of 200."));
            }
            waiting.push((term, connective, sign));
            term = self.operand()?;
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

    /// A variable, a constant, a bracket or a call, with its negations.
    fn operand(&mut self) -> Result<Term, Remark> {
        let start = self.cursor.at;
        let mut negated = self.cursor.negations();
        let mut term = match self.cursor.kind() {
            kind if kind.is_variable() => {
                let id = self.cursor.variable(self.encoder.variables)?;
                self.record(Step::Variable(id as u32));
                Term::Literal(id)
            }
            Kind::Constant(value) => {
                self.cursor.at += 1;
                self.constant(value)
            }
            Kind::Open(bracket) => {
                self.bracketed(&|parser| if bracket == b')' { parser.expression() } else { parser.sequence() })?
            }
            Kind::Call(connective) => {
                let name = self.cursor.at;
                negated ^= self.cursor.draft.is(name, NEGATING);
                self.cursor.at += 1;
                self.bracketed(&|parser| parser.arguments(name, connective))?
            }
            _ => return Err(self.cursor.expected("a variable or a bracket")),
        };
        if negated {
            self.record(Step::Not);
            term = self.encoder.not(term);
            self.check(&term, start)?;
        }
        Ok(term)
    }

    fn bracketed(&mut self, inside: &dyn Fn(&mut Self) -> Result<Term, Remark>) -> Result<Term, Remark> {
        let opened = self.cursor.at;
        if self.depth == limits::BRACKET_DEPTH {
            return Err(self.cursor.draft.remark(opened, limits::TOO_DEEP));
        }
        (self.depth, self.cursor.at) = (self.depth + 1, opened + 1);
        let term = inside(self)?;
        self.cursor.close(opened, "a connective")?;
        self.depth -= 1;
        Ok(term)
    }

    /// The operands of the call at `name`, which may stand in a list: `Or([a, b])`.
    fn arguments(&mut self, name: usize, connective: Connective) -> Result<Term, Remark> {
        let draft = self.cursor.draft;
        if self.cursor.at == name + 2 && self.cursor.kind() == Kind::Open(b']') && draft.members(name + 1).count() == 1
        {
            return self.bracketed(&|parser| parser.arguments(name, connective));
        }
        self.ors += usize::from(connective <= Or);
        let (mut joined, mut count) = (None, 0);
        while !matches!(self.cursor.kind(), Kind::Close(_)) {
            let next = self.expression()?;
            joined = Some(match joined {
                Some(left) => self.join(left, connective, next, name)?,
                None => next,
            });
            count += 1;
            if !self.cursor.take(Kind::Comma) {
                break;
            }
        }
        if connective < Xor && count != 2 && matches!(self.cursor.kind(), Kind::Close(_)) {
            return Err(draft.remark(
                name,
                &format!("{} takes two operands here. Join several pairs with “and”.", draft.quoted(name)),
            ));
        }
        Ok(joined.unwrap_or_else(|| self.constant(connective == And)))
    }

    fn constant(&mut self, value: bool) -> Term {
        self.record(Step::Constant(value));
        Term::constant(value)
    }

    fn record(&mut self, step: Step) {
        if self.steps.len() <= MOST_STEPS {
            self.steps.push(step);
        }
    }

    fn join(&mut self, left: Term, connective: Connective, right: Term, sign: usize) -> Result<Term, Remark> {
        self.record(Step::Binary(match connective {
            Iff => '↔',
            If => '←',
            Implies => '→',
            Xor => '⊕',
            Or => '∨',
            And => '∧',
        }));
        let term = self.encoder.join(left, connective, right);
        self.check(&term, sign).map(|()| term)
    }

    fn check(&mut self, term: &Term, index: usize) -> Result<(), Remark> {
        if self.encoder.converted {
            self.first_conversion.get_or_insert(index);
        }
        match self.encoder.is_over_limit(term) {
            true => Err(self.cursor.draft.remark(index, limits::TOO_MANY_CLAUSES)),
            false => Ok(()),
        }
    }

    fn notices(&mut self) -> Result<Vec<Remark>, Remark> {
        let draft = self.cursor.draft;
        let mut notices = Vec::from_iter(self.doubt.take());
        if let Some(caret) = draft.find(Kind::Caret, &|_| true) {
            let is_caret = |index| draft.kind(index) == Kind::Caret;
            if draft.has(Kind::Binary(And)) {
                let message = "“^” is ambiguous beside another sign for “and”. Write “&” or “xor”.";
                return Err(draft.replaceable(caret, message, " xor ", &is_caret));
            }
            notices.push(draft.replaceable(
                caret,
                "“^” was read as “and”. For exclusive or, write “xor”.",
                " xor ",
                &is_caret,
            ));
        }
        let message =
            "The formula is not in CNF, so it was converted by Tseitin's encoding, with helper variables where needed.";
        notices.extend(self.first_conversion.map(|index| draft.remark(index, message)));
        Ok(notices)
    }
}
