//! What to press next: the way to win, or else questions that make the liar change an answer.

use std::cmp::Reverse;

use super::{Move, Play, without};
use crate::Row;

impl Play<'_> {
    /// The next variable to press on a shortest way to catch the liar, if there is a way.
    pub fn hint(&self) -> Option<u32> {
        let left = self.questions_left().filter(|&left| left > 0)?;
        let gets_closer = |&variable: &u32| {
            self.can_ask(variable)
                && self.questions_after(variable, true).max(self.questions_after(variable, false)) < left
        };
        let question = (0..self.game.instance().variable_count() as u32).find(gets_closer);
        question.or_else(|| {
            let held = self.held();
            let is_spare = |&at: &usize| self.game.questions_to_catch(&without(held, at)) == Some(left);
            (0..held.len()).find(is_spare).map(|at| held[at].variable())
        })
    }

    /// The presses that catch the liar or, if none do, that go on until it changes a value.
    ///
    /// The chase ends without a change only when all the answers together are a model.
    pub fn demonstration(&self) -> Vec<u32> {
        let mut play = self.clone();
        if self.questions_left().is_none() {
            return play.chase();
        }
        std::iter::from_fn(|| play.hint().filter(|&variable| play.press(variable).is_ok())).collect()
    }

    /// Holds one vertex after another. Each visit gets a new answer or a changed one, so the chase ends.
    fn chase(&mut self) -> Vec<u32> {
        let instance = self.game.instance();
        let mut presses = Vec::new();
        while let Some(vertex) = self.next_to_visit() {
            let wanted = instance.vertex(vertex).variables();
            while let Some(variable) = self.towards(wanted) {
                presses.push(variable);
                if let Move::Changed(_) = self.press(variable).expect("a vertex's variables may be held together") {
                    return presses;
                }
            }
        }
        presses
    }

    /// A vertex that the answers so far break, or else one with more to ask. The nearest comes first.
    fn next_to_visit(&self) -> Option<u32> {
        let instance = self.game.instance();
        let variables = |vertex: u32| instance.vertex(vertex).variables().iter().copied();
        let is_answered = |vertex: u32| variables(vertex).all(|variable| self.said(variable).is_some());
        let is_broken = |vertex: u32| {
            let was_said = |row: Row| {
                variables(vertex).enumerate().all(|(column, variable)| self.said(variable) == Some(row.value(column)))
            };
            instance.constraints(vertex).any(|constraint| was_said(constraint.row))
        };
        let held_in = |vertex: u32| variables(vertex).filter(|&variable| self.value(variable).is_some()).count();
        let open = instance.indices().filter(|&vertex| is_broken(vertex) || !is_answered(vertex));
        open.min_by_key(|&vertex| Reverse((is_broken(vertex), held_in(vertex))))
    }

    /// The next press towards holding all these variables: one of them or, to make room, the oldest other.
    fn towards(&self, wanted: &[u32]) -> Option<u32> {
        let missing = wanted.iter().copied().find(|&variable| self.value(variable).is_none())?;
        if self.can_ask(missing) {
            return Some(missing);
        }
        self.held().iter().map(|literal| literal.variable()).find(|variable| !wanted.contains(variable))
    }
}
