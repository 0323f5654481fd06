//! The connectives that share one bracket. Authors disagree on the precedence of some mixes.

use super::token::Connective::{self, And, If, Iff, Implies, Or, Xor};

#[derive(Default)]
pub struct Mix {
    /// By connective.
    counts: [u32; 6],
    and_ends_line: bool,
    and_in_letters: bool,
    or_as_sign: bool,
    /// Python's `>>`, which binds tighter than `&`.
    has_shift: bool,
    /// Whether two brackets have only a break of LaTeX between them.
    pub product_spans_break: bool,
}

impl Mix {
    pub fn add(&mut self, connective: Connective, spelling: &str, breaks_line: bool) {
        self.counts[connective as usize] += 1;
        match connective {
            And => {
                self.and_ends_line |= breaks_line;
                self.and_in_letters |= spelling.eq_ignore_ascii_case("and");
            }
            Or => self.or_as_sign |= !spelling.eq_ignore_ascii_case("or"),
            _ => self.has_shift |= matches!(spelling, ">>" | "<<"),
        }
    }

    fn has(&self, connective: Connective) -> bool {
        self.counts[connective as usize] > 0
    }

    pub fn refusal(&self) -> Option<&'static str> {
        if self.has(Xor) && (self.has(And) || self.has(Or)) {
            Some("Exclusive or beside “and” or “or” is ambiguous. Add brackets.")
        } else if self.has(Or) && self.and_ends_line {
            Some(
                "“And” between lines is ambiguous here, because it binds tighter than “or”. Put each clause in brackets.",
            )
        } else if self.has(If) && self.has(Implies) {
            Some("Arrows in both directions are ambiguous. Add brackets.")
        } else if self.has_shift && self.counts.iter().sum::<u32>() > 1 {
            Some("“>>” or “<<” beside another connective is ambiguous, because Python binds it first. Add brackets.")
        } else {
            None
        }
    }

    pub fn doubt(&self) -> Option<&'static str> {
        if self.counts[Iff as usize] > 1 {
            Some("a <-> b <-> c was read as (a <-> b) <-> c. To say that all are equal, write (a <-> b) & (b <-> c).")
        } else if self.product_spans_break && self.counts[..And as usize].iter().any(|&count| count > 0) {
            Some("The brackets round a line break were read as a product. For two formulas, start a new line of text.")
        } else if self.and_in_letters && self.or_as_sign {
            Some("“And” binds tighter than “or”. If it joins whole clauses here, put each in brackets.")
        } else {
            None
        }
    }
}
