//! The formula as it was understood, in one notation whatever it was written in.

use std::fmt;

use super::postfix::{Connective, Step, pop};
use super::{Formula, Literal};

/// A longer formula is shown by its clauses.
pub const MOST_STEPS: usize = 4000;

/// A formula written with ¬ ∧ ∨ ⊕ → ↔, and with every bracket that a reader might need.
///
/// A variable with a number is x₁, x₂ and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadAs {
    /// The first of the parts that "and" joins: for a formula in CNF, its clauses. A part that is cut ends in `…`.
    pub parts: Vec<String>,
    /// How many parts are left out.
    pub more_parts: usize,
    /// The first of the variables that the author wrote.
    pub variables: Vec<String>,
    /// How many variables are left out.
    pub more_variables: usize,
}

impl fmt::Display for ReadAs {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.parts.join(" ∧ "))?;
        if self.more_parts > 0 { write!(out, " ∧ … ({} more)", self.more_parts) } else { Ok(()) }
    }
}

impl Formula {
    /// What was read, with about `length` characters for the formula and as many for its variables.
    pub fn read_as(&self, length: usize) -> ReadAs {
        let count = self.clauses().len();
        let (parts, more_parts) = match self.written_parts() {
            Some(parts) => first_texts(length, parts.len(), &|index| parts[index].clone()),
            None if count == 0 => (vec!["⊤".into()], 0),
            None => {
                first_texts(length, count, &|index| self.shown_clause(self.clause(index), length).as_part(count > 1))
            }
        };
        let name = |index| self.shown_variable(index as u32);
        let (variables, more_variables) = first_texts(length, self.input_variables, &name);
        ReadAs { parts, more_parts, variables, more_variables }
    }

    pub(crate) fn shown_variable(&self, variable: u32) -> String {
        self.shown_with_letter(variable, "x")
    }

    /// Among named variables a helper has a prime, since y₁ may be taken.
    pub(crate) fn shown_with_letter(&self, variable: u32, letter: &str) -> String {
        if let Some(name) = self.name(variable) {
            return name.into();
        }
        match variable.checked_sub(self.input_variables as u32) {
            None => letter.to_string() + &subscript(self.number(variable)),
            Some(helper) => if self.name(0).is_some() { "y′" } else { "y" }.to_string() + &subscript(helper + 1),
        }
    }

    fn shown_clause(&self, clause: &[Literal], length: usize) -> Shown {
        let shown = |literal: &Literal| {
            (if literal.is_negated() { "¬" } else { "" }).to_string() + &self.shown_variable(literal.variable())
        };
        match clause {
            [] => Shown::atom("⊥".into()),
            _ => Shown { operands: clause.iter().take(length.max(2)).map(shown).collect(), sign: '∨' },
        }
    }

    fn written_parts(&self) -> Option<Vec<String>> {
        let whole = (!self.written.is_empty()).then(|| shown(&self.written, &|index| self.shown_variable(index)))?;
        Some(if whole.sign == '∧' { whole.operands } else { vec![whole.as_part(false)] })
    }
}

pub(super) fn in_one_notation(steps: &[Step], name: &dyn Fn(u32) -> String) -> String {
    shown(steps, name).as_part(false)
}

fn shown(steps: &[Step], name: &dyn Fn(u32) -> String) -> Shown {
    let mut stack: Vec<Shown> = Vec::new();
    for &step in steps {
        let shown = match step {
            Step::Variable(variable) => Shown::atom(name(variable)),
            Step::Constant(value) => Shown::atom(if value { "⊤" } else { "⊥" }.into()),
            Step::Not => Shown::atom(format!("¬{}", pop(&mut stack).as_part(true))),
            Step::Count { relation, bound, operands } => {
                let list: Vec<String> =
                    stack.drain(stack.len() - operands as usize..).map(|one| one.as_part(true)).collect();
                Shown::atom(format!("({} {bound} of {})", relation.words(), list.join(", ")))
            }
            Step::Binary(connective) => {
                let (right, left) = (pop(&mut stack), pop(&mut stack));
                match connective {
                    Connective::Iff => left.joined('↔', right),
                    Connective::If => right.joined('→', left),
                    Connective::Implies => left.joined('→', right),
                    Connective::Xor => left.joined('⊕', right),
                    Connective::Or => left.joined('∨', right),
                    Connective::And => left.joined('∧', right),
                }
            }
        };
        stack.push(shown);
    }
    pop(&mut stack)
}

pub(crate) fn subscript(number: u32) -> String {
    number.to_string().bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0'))).collect()
}

/// Operands, each with its own brackets, and the sign between them.
struct Shown {
    operands: Vec<String>,
    sign: char,
}

impl Shown {
    fn atom(text: String) -> Self {
        Self { operands: vec![text], sign: ' ' }
    }

    fn as_part(&self, has_neighbours: bool) -> String {
        let text = self.operands.join(&format!(" {} ", self.sign));
        if has_neighbours && self.operands.len() > 1 { format!("({text})") } else { text }
    }

    fn joined(self, sign: char, right: Self) -> Self {
        let is_associative = matches!(sign, '∧' | '∨' | '⊕');
        let flattened =
            |side: Self| if is_associative && side.sign == sign { side.operands } else { vec![side.as_part(true)] };
        let mut operands = flattened(self);
        operands.append(&mut flattened(right));
        Self { operands, sign }
    }
}

/// The first of `count` texts that fit in `length` characters, and how many are left. One that is longer is cut.
fn first_texts(length: usize, count: usize, text_of: &dyn Fn(usize) -> String) -> (Vec<String>, usize) {
    let mut texts = Vec::new();
    let mut used = 0;
    while texts.len() < count {
        let mut text = text_of(texts.len());
        used += text.chars().count() + " ∧ ".chars().count();
        if used > length && !texts.is_empty() {
            break;
        }
        if let Some((end, _)) = text.char_indices().nth(length) {
            // Half a name would be another name.
            text.truncate(text[..end].rfind(' ').map_or(end, |blank| blank + 1));
            text.push('…');
        }
        texts.push(text);
    }
    let more = count - texts.len();
    (texts, more)
}
