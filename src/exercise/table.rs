//! The class's table: which sheet it is for, which hand-ins stand in it, and how each question went.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{FoundSheet, HandIn, Mark, Marking, Outcome, Repeat};

/// How the class did on one question. One hand-in counts for each student.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// The right answers.
    pub right: usize,
    /// The students.
    pub students: usize,
    /// The commonest wrong answer, and how many gave it. Of two that are as common, it is the first.
    pub commonest: Option<(String, usize)>,
}

impl Marking {
    /// Under the title that most have answered, the teacher's own sheet or else the commonest.
    pub(super) fn likeliest_sheet(&self) -> Option<usize> {
        let mut counts = vec![0; self.sheets.len()];
        let mut by_title = FxHashMap::<&str, usize>::default();
        let readable = self.hand_ins.iter().filter(|hand_in| hand_in.fault.is_none());
        for index in readable.filter_map(|hand_in| hand_in.sheet) {
            counts[index] += 1;
            *by_title.entry(&self.sheets[index].sheet.title).or_default() += 1;
        }
        let rank = |&index: &usize| {
            let FoundSheet { sheet, is_single, is_known } = &self.sheets[index];
            (!is_single, by_title[sheet.title.as_str()], *is_known, counts[index], Reverse(index))
        };
        (0..self.sheets.len()).filter(|&index| counts[index] > 0).max_by_key(rank)
    }

    /// Whether the hand-in is a row of the class's table.
    pub fn is_in_table(&self, hand_in: &HandIn) -> bool {
        hand_in.fault.is_none() && hand_in.sheet == self.set && hand_in.repeat != Some(Repeat::Copy)
    }

    /// What the teacher should know about a hand-in. It is empty for most.
    pub fn remark(&self, hand_in: &HandIn) -> String {
        if let Some(fault) = hand_in.fault {
            return fault.to_string();
        }
        let repeat = match (hand_in.repeat, hand_in.is_counted) {
            (None, true) => None,
            (None, false) => Some("Another hand-in under this name counts instead."),
            (Some(Repeat::Copy), _) => Some("The same hand-in again."),
            (Some(Repeat::Second), true) => Some("A second hand-in under this name, with other answers. It counts."),
            (Some(Repeat::Second), false) => {
                Some("A second hand-in under this name, with other answers. It does not count.")
            }
        };
        repeat.map(String::from).into_iter().chain(self.other_sheet_remark(hand_in)).collect::<Vec<_>>().join(" ")
    }

    fn other_sheet_remark(&self, hand_in: &HandIn) -> Option<String> {
        let (own, set) = (&self.sheets[hand_in.sheet?], &self.sheets[self.set?]);
        // A class may have been given a seed each.
        if hand_in.sheet == self.set || own.is_single && set.is_single {
            return None;
        }
        let what = if own.is_single {
            "a single exercise"
        } else if own.sheet.title == set.sheet.title {
            "an altered sheet"
        } else {
            "another sheet"
        };
        Some(format!("It answers {what}: {}.", own.label()))
    }

    /// By question of the sheet that was set.
    pub fn tallies(&self) -> Vec<Tally> {
        let counted = self.hand_ins.iter().filter(|hand_in| self.is_in_table(hand_in) && hand_in.is_counted);
        let questions = self.set.map_or(0, |set| self.sheets[set].sheet.questions.len());
        let marks_of = |index: usize| counted.clone().map(|hand_in| &hand_in.marks[index]).collect::<Vec<_>>();
        (0..questions).map(|index| tally(&marks_of(index))).collect()
    }
}

fn tally(marks: &[&Mark]) -> Tally {
    let mistakes = marks.iter().filter_map(|mark| mark.mistake.as_deref());
    let mut counts = FxHashMap::<&str, usize>::default();
    mistakes.clone().for_each(|mistake| *counts.entry(mistake).or_default() += 1);
    let commonest = mistakes.min_by_key(|mistake| Reverse(counts[mistake]));
    Tally {
        right: marks.iter().filter(|mark| mark.outcome == Outcome::Right).count(),
        students: marks.len(),
        commonest: commonest.map(|mistake| (mistake.into(), counts[mistake])),
    }
}
