//! What a teacher asks.

use crate::input::{Encoding, Grammar};

/// On a sheet, this stands before a question that has the second grammar.
const SECOND_GRAMMAR: &str = "2:";

/// One of the exercises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Which rows does this application remove?
    Rows,
    /// Find an application that removes a row.
    Edge,
    /// Is Part A's yes true?
    Yes,
    /// Find a phantom.
    Phantom,
    /// Write a formula that fools Part A.
    Fool,
    /// Prove the yes wrong, in few moves.
    Prove,
}

impl Kind {
    /// Every kind, in the lesson's order.
    pub const ALL: &[Self] = &[Self::Rows, Self::Edge, Self::Yes, Self::Phantom, Self::Fool, Self::Prove];

    /// Its name in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rows => "rows",
            Self::Edge => "edge",
            Self::Yes => "yes",
            Self::Phantom => "phantom",
            Self::Fool => "fool",
            Self::Prove => "prove",
        }
    }

    /// The kind with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name)
    }
}

/// What a question is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// The formula that this seed draws for the kind.
    Seed(u32),
    /// The teacher's own formula.
    Formula(String, Encoding),
}

/// A kind of exercise, on a seed or on a formula.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    /// What is asked.
    pub kind: Kind,
    /// What it is asked about.
    pub subject: Subject,
    /// How its formula is read, and one that a student writes. It is the first unless it is set.
    pub grammar: Grammar,
}

impl Question {
    /// A question on the formula that the seed draws.
    pub fn on_seed(kind: Kind, seed: u32) -> Self {
        Self { kind, subject: Subject::Seed(seed), grammar: Grammar::First }
    }

    /// A question on a formula in any notation that the reader takes.
    pub fn on_formula(kind: Kind, text: &str, encoding: Encoding) -> Self {
        Self { kind, subject: Subject::Formula(text.into(), encoding), grammar: Grammar::First }
    }

    /// `rows/7`, or `rows/direct/` and then the formula.
    pub(super) fn spell(&self) -> String {
        let kind = format!("{}{}", if self.grammar == Grammar::First { "" } else { SECOND_GRAMMAR }, self.kind.name());
        match &self.subject {
            Subject::Seed(seed) => format!("{kind}/{seed}"),
            Subject::Formula(text, encoding) => format!("{kind}/{}/{text}", encoding_name(*encoding)),
        }
    }

    pub(super) fn parse(spelled: &str) -> Option<Self> {
        let (kind, subject) = spelled.split_once('/')?;
        let (kind, grammar) =
            kind.strip_prefix(SECOND_GRAMMAR).map_or((kind, Grammar::First), |kind| (kind, Grammar::Second));
        let kind = Kind::named(kind)?;
        let question = match subject.split_once('/') {
            Some((encoding, text)) => Self::on_formula(kind, text, encoding_named(encoding)?),
            None => Self::on_seed(kind, subject.parse().ok()?),
        };
        Some(Self { grammar, ..question })
    }
}

pub(crate) fn encoding_name(encoding: Encoding) -> &'static str {
    match encoding {
        Encoding::Tseitin => "tseitin",
        Encoding::Direct => "direct",
    }
}

pub(crate) fn encoding_named(name: &str) -> Option<Encoding> {
    [Encoding::Tseitin, Encoding::Direct].into_iter().find(|&encoding| encoding_name(encoding) == name)
}
