//! The statement that each clause came from, for showing a vertex in its author's words, and the text's question.

use std::ops::Range;

use super::Formula;
use crate::lists::Lists;
use crate::pack::{Packer, Unpacker};

/// One of the parts that a formula's top-level "and"s join.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement<'a> {
    /// As it was typed, with each variable as its number in braces: `{1} xor {2}`.
    pub template: &'a str,
    /// The comment at the end of its line.
    pub caption: Option<&'a str>,
    /// The indices of the clauses that it became.
    pub clauses: Range<usize>,
}

/// What a text asks about. It follows from the other statements exactly if the formula has no model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conclusion {
    /// As a statement's template.
    pub template: String,
    /// The indices of the clauses that its negation became.
    pub clauses: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Statements {
    /// Empty for one that is too long to show.
    templates: Lists<u8>,
    /// Empty for one that has none.
    captions: Lists<u8>,
    /// Where each one's clauses end.
    ends: Vec<u32>,
    pub conclusion: Option<Conclusion>,
}

impl Statements {
    pub fn push(&mut self, template: &str, caption: &str, end: u32) {
        self.templates.push(template.as_bytes());
        self.captions.push(caption.as_bytes());
        self.ends.push(end);
    }

    pub fn pack(&self, packer: &mut Packer) {
        self.templates.pack(packer);
        self.captions.pack(packer);
        packer.put(&self.ends);
        let (template, Range { start, end }) =
            self.conclusion.as_ref().map_or(("", 0..0), |asked| (&asked.template, asked.clauses.clone()));
        packer.put(template.as_bytes());
        packer.put(&[start, end]);
    }

    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        let (templates, captions, ends) = (Lists::unpack(unpacker), Lists::unpack(unpacker), unpacker.take());
        let template = String::from_utf8(unpacker.take()).unwrap_or_default();
        let bounds: Vec<usize> = unpacker.take();
        let conclusion = (!template.is_empty()).then(|| Conclusion { template, clauses: bounds[0]..bounds[1] });
        Self { templates, captions, ends, conclusion }
    }
}

fn text_at(texts: &Lists<u8>, index: usize) -> Option<&str> {
    (index < texts.len()).then(|| str::from_utf8(texts.get(index)).ok())?.filter(|text| !text.is_empty())
}

impl Formula {
    /// The statement that the clause with this index came from. Only the direct encoding keeps statements.
    pub fn statement(&self, clause: usize) -> Option<Statement<'_>> {
        let Statements { templates, captions, ends, .. } = &self.statements;
        let index = ends.partition_point(|&end| end as usize <= clause);
        let end = *ends.get(index)? as usize;
        let start = index.checked_sub(1).map_or(0, |before| ends[before] as usize);
        Some(Statement { template: text_at(templates, index)?, caption: text_at(captions, index), clauses: start..end })
    }

    /// What the text asks about, if it ends in a question.
    pub fn conclusion(&self) -> Option<&Conclusion> {
        self.statements.conclusion.as_ref()
    }

    pub(crate) fn conclusion_in_words(&self) -> Option<String> {
        let mut pieces = self.conclusion()?.template.split('{');
        let start = pieces.next()?.to_string();
        Some(pieces.fold(start, |text, piece| {
            let named = piece.split_once('}').and_then(|(number, rest)| Some((number.parse().ok()?, rest)));
            match named {
                Some((number, rest)) => text + &self.shown_variable(self.variable(number)) + rest,
                None => text + "{" + piece,
            }
        }))
    }

    pub(crate) fn drop_captions(&mut self) {
        self.statements.captions = Lists::default();
    }
}
