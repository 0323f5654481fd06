//! A helper variable by what it stands for, such as "(a or b)".
//!
//! An encoding's helper equals a subformula. One that splits a long clause stands for the rest of that clause: every
//! model extends that way, so whatever Part A says of the helper is true of that rest.

use super::Namer;
use crate::Instance;
use crate::input::{Literal, Tally};

/// A name spells out at most this many variables, and helpers this deep. The rest is "…".
const MOST_VARIABLES: usize = 3;
const MOST_DEPTH: usize = 4;
/// Of a helper that stands in more vertices, only the first and last ones are searched for its definition.
const SEARCHED_VERTICES: usize = 16;
/// `helper ↔ f(a, b)` is false in half of its eight rows.
const TABLE_CLAUSES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Or,
    And,
    Xor,
}

struct Definition {
    sign: Sign,
    operands: Vec<Literal>,
}

impl Definition {
    fn negated(mut self) -> Self {
        let flipped = if self.sign == Sign::Xor { 1 } else { self.operands.len() };
        self.operands.iter_mut().rev().take(flipped).for_each(|operand| *operand = operand.opposite());
        let sign = match self.sign {
            Sign::Or => Sign::And,
            Sign::And => Sign::Or,
            Sign::Xor => Sign::Xor,
        };
        Self { sign, ..self }
    }
}

/// The direct encoding defines a helper before it uses it, by the false rows of `helper ↔ f(a, b)`.
fn by_table(instance: &Instance, helper: u32, first: usize) -> Option<Definition> {
    let formula = instance.formula();
    let clauses = (first..formula.clauses().len()).take(TABLE_CLAUSES).map(|index| formula.clause(index));
    let (mut true_rows, mut false_rows) = (Vec::new(), Vec::new());
    for clause in clauses {
        let &[a, b, own] = clause else { return None };
        let rows = if own.is_negated() { &mut false_rows } else { &mut true_rows };
        (own.variable() == helper).then(|| rows.push([a.opposite(), b.opposite()]))?;
    }
    let (sign, operands) = match (&true_rows[..], &false_rows[..]) {
        ([row], [_, _, _]) => (Sign::And, row.to_vec()),
        ([_, _, _], [row]) => (Sign::Or, row.map(Literal::opposite).to_vec()),
        (&[[a, _], [same, _]], [_, _]) if a == same => (Sign::And, vec![a]),
        (&[[_, b], [_, same]], [_, _]) if b == same => (Sign::And, vec![b]),
        (&[[a, b], _], [_, _]) if a.is_negated() => (Sign::Xor, vec![a.opposite(), b]),
        (&[[a, b], _], [_, _]) => (Sign::Xor, vec![a, b.opposite()]),
        ([], [_, _, _, _]) => (Sign::Or, Vec::new()),
        ([_, _, _, _], []) => (Sign::And, Vec::new()),
        _ => return None,
    };
    Some(Definition { sign, operands })
}

fn definition(instance: &Instance, helper: u32) -> Option<Definition> {
    let formula = instance.formula();
    let negation = Literal::new(helper, true);
    let members = instance.cells().members.get(helper as usize);
    let ends = members.iter().take(SEARCHED_VERTICES).chain(members.iter().rev().take(SEARCHED_VERTICES));
    let vertices = ends.map(|member| member.vertex());
    if helper as usize >= formula.variable_count() {
        let mut pieces = vertices.flat_map(|vertex| {
            instance.constraints(vertex).map(move |own| instance.vertex(vertex).clause_against(own.row).collect())
        });
        let mut operands: Vec<Literal> = pieces.find(|piece: &Vec<Literal>| piece.contains(&negation))?;
        operands.retain(|&literal| literal != negation);
        return Some(Definition { sign: Sign::Or, operands });
    }
    let mut clauses: Vec<usize> =
        vertices.flat_map(|vertex| instance.constraints(vertex).map(|own| own.clause)).collect();
    clauses.retain(|&clause| formula.clause(clause).iter().any(|literal| literal.variable() == helper));
    // Tseitin's encoding defines a helper after the formula, by a clause that starts with its negation.
    by_table(instance, helper, *clauses.iter().min()?).or_else(|| {
        let defining = clauses.into_iter().filter(|&clause| formula.clause(clause)[0] == negation).max()?;
        let operands = formula.clause(defining)[1..].iter().copied().take(MOST_VARIABLES + 1).collect();
        Some(Definition { sign: Sign::Or, operands })
    })
}

struct Writer<'a> {
    instance: &'a Instance,
    name: Namer<'a>,
    /// How many more variables may be spelled out.
    room: usize,
}

impl Writer<'_> {
    fn is_helper(&self, literal: Literal) -> bool {
        literal.variable() as usize >= self.instance.formula().input_variable_count()
    }

    fn variable(&mut self, literal: Literal) -> Option<String> {
        self.room = self.room.checked_sub(1)?;
        Some(format!("{}{}", if literal.is_negated() { "not " } else { "" }, (self.name)(literal.variable())))
    }

    /// A count's helper, by the start of its list.
    fn tally(&mut self, Tally { at_least, needs_last, .. }: Tally, list: &[Literal]) -> String {
        let name = |literal: &Literal| {
            format!("{}{}", if literal.is_negated() { "not " } else { "" }, (self.name)(literal.variable()))
        };
        let some_of = |at_least: usize, list: &[Literal]| {
            let names: Vec<String> = match list {
                [first, .., last] if list.len() > MOST_VARIABLES => vec![name(first), "…".into(), name(last)],
                _ => list.iter().map(name).collect(),
            };
            match at_least {
                1 => names.join(" or "),
                _ if at_least == list.len() => names.join(" and "),
                _ => format!("at least {at_least} of {}", names.join(", ")),
            }
        };
        let text = match list.split_last() {
            Some((last, earlier)) if needs_last == 1 => {
                format!("({} and ({}))", name(last), some_of(at_least as usize - 1, earlier))
            }
            _ => format!("({})", some_of(at_least as usize, list)),
        };
        self.room = 0;
        text
    }

    /// `within` is the sign around it, under which the same sign needs no brackets.
    fn helper(&mut self, literal: Literal, within: Option<Sign>, depth: usize) -> Option<String> {
        if self.room < 2 || depth > MOST_DEPTH {
            return None;
        }
        if let Some((tally, list)) = self.instance.formula().tally(literal.variable()) {
            return Some(format!("{}{}", if literal.is_negated() { "not " } else { "" }, self.tally(tally, list)));
        }
        let defined = definition(self.instance, literal.variable())?;
        let Definition { sign, operands } = if literal.is_negated() { defined.negated() } else { defined };
        if operands.is_empty() {
            return Some(format!("({})", sign == Sign::And));
        }
        // The author's own variables get the room first.
        let mut texts: Vec<Option<String>> =
            operands.iter().map(|&one| if self.is_helper(one) { None } else { self.variable(one) }).collect();
        for (text, &operand) in texts.iter_mut().zip(&operands) {
            if self.is_helper(operand) {
                *text = self.helper(operand, Some(sign), depth + 1);
            }
        }
        texts.dedup_by(|a, b| a.is_none() && b.is_none());
        let texts: Vec<&str> = texts.iter().map(|text| text.as_deref().unwrap_or("…")).collect();
        let text = texts.join(match sign {
            Sign::Or => " or ",
            Sign::And => " and ",
            Sign::Xor => " xor ",
        });
        Some(if within == Some(sign) { text } else { format!("({text})") })
    }
}

/// What the helper with this index stands for. `name` is asked only about the author's variables.
pub fn stands_for(instance: &Instance, helper: u32, name: Namer) -> Option<String> {
    let mut writer = Writer { instance, name, room: MOST_VARIABLES };
    let literal = Literal::new(helper, false);
    writer.is_helper(literal).then(|| writer.helper(literal, None, 0))?
}
