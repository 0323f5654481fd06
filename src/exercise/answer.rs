//! How an answer is spelled: words joined by dots, with vertices counted from 1.

use super::model::table_variables;
use super::{Exercise, Task};
use crate::Row;
use crate::proof::HandMove;
use crate::run::{Application, Choice};
use crate::words::vertex_name;

pub(super) const UNANSWERED: &str = "-";
pub(super) const YES: &str = "Yes";
pub(super) const NO: &str = "No";

/// One part of a question that is answered by picking.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// What it asks.
    pub asks: String,
    /// What can be picked.
    pub options: Vec<String>,
}

impl Line {
    fn new(asks: &str, options: [&str; 2]) -> Self {
        Self { asks: asks.into(), options: options.map(String::from).into() }
    }
}

pub(super) fn words(answer: &str) -> Vec<&str> {
    answer.split('.').filter(|word| !word.is_empty()).collect()
}

/// It has no leading 0 or +.
fn positive_number(word: &str) -> Option<u32> {
    word.parse().ok().filter(|_| !word.starts_with(['0', '+']))
}

pub(super) fn application_name(Application { source, target }: Application) -> String {
    format!("{} ∇ {}", vertex_name(source), vertex_name(target))
}

pub(super) fn row_name(Choice { vertex, row }: Choice) -> String {
    format!("{} at {}", row.label(), vertex_name(vertex))
}

impl Exercise {
    /// The parts of the question, in the order of the answer's words. Most tasks have none.
    pub fn lines(&self) -> Vec<Line> {
        match &self.task {
            Task::Lap { cycle, .. } => {
                let stop = |word: &str, vertex: u32| Line {
                    asks: format!("{word} {}", vertex_name(vertex)),
                    options: self.admissible(vertex).map(Row::label).collect(),
                };
                let onward = cycle[1..].iter().map(|&vertex| stop("At", vertex));
                onward.chain([stop("Back at", cycle[0]), Line::new("So is there a model?", [YES, NO])]).collect()
            }
            Task::Model => {
                let value = |variable| Line::new(&self.instance.formula().shown_variable(variable), ["T", "F"]);
                let values = self.asked_variables().into_iter().map(value);
                [Line::new("Is there a model?", [YES, NO])].into_iter().chain(values).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn admissible(&self, vertex: u32) -> impl Iterator<Item = Row> + use<> {
        self.rows[vertex as usize].iter(self.instance.width(vertex))
    }

    pub(super) fn read_vertex(&self, word: &str) -> Option<u32> {
        Some(positive_number(word)? - 1).filter(|vertex| self.instance.indices().contains(vertex))
    }

    pub(super) fn read_row(&self, vertex: u32, word: &str) -> Option<Row> {
        self.admissible(vertex).find(|row| row.label() == word)
    }

    /// `2-TF` is TF at d₂.
    pub(super) fn read_choice(&self, word: &str) -> Option<Choice> {
        let (vertex, row) = word.split_once('-')?;
        let vertex = self.read_vertex(vertex)?;
        Some(Choice { vertex, row: self.read_row(vertex, row)? })
    }

    /// One word for each of the lines.
    pub(super) fn read_picks<'a>(&self, words: &[&'a str]) -> Option<Vec<&'a str>> {
        let lines = self.lines();
        if words.is_empty() {
            return Some(vec![UNANSWERED; lines.len()]);
        }
        let is_offered =
            |(&word, line): (&&str, &Line)| word == UNANSWERED || line.options.iter().any(|one| one == word);
        (words.len() == lines.len() && words.iter().zip(&lines).all(is_offered)).then(|| words.to_vec())
    }

    /// The verdict and the values. Released answers go on with a value for each helper.
    pub(super) fn read_model<'a>(&self, words: &[&'a str]) -> Option<Vec<&'a str>> {
        let asked = self.lines().len();
        if words.len() != 1 + table_variables(&self.instance).len() {
            return self.read_picks(words);
        }
        let (picks, helpers) = words.split_at(asked);
        if !helpers.iter().all(|word| ["T", "F", UNANSWERED].contains(word)) {
            return None;
        }
        // A variant's names are shuffled, so there a helper's name stands for a variable like any other.
        let counted = if self.variant.is_some() && !helpers.contains(&UNANSWERED) { helpers } else { &[] };
        Some([&self.read_picks(picks)?, counted].concat())
    }

    /// `run` lets ∇ run, `3` splits on variable 3, and `1-2` merges d₁ and d₂.
    pub(super) fn read_move(&self, word: &str) -> Option<HandMove> {
        if word == "run" {
            return Some(HandMove::Propagate);
        }
        if let Some((first, second)) = word.split_once('-') {
            return Some(HandMove::Merge(positive_number(first)? - 1, positive_number(second)? - 1));
        }
        self.instance.variable_numbered(positive_number(word)?).map(HandMove::Split)
    }

    pub(super) fn spell_move(&self, made: HandMove) -> String {
        match made {
            HandMove::Propagate => "run".into(),
            HandMove::Merge(first, second) => format!("{}-{}", first + 1, second + 1),
            HandMove::Split(variable) => self.instance.formula().number(variable).to_string(),
        }
    }
}
