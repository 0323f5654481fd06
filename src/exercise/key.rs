//! The right answer, for the teacher.

use super::answer::{UNANSWERED, application_name, row_name};
use super::fooling::fooling_key;
use super::model::{letter, model_within};
use super::outcome::count_of;
use super::setting::{lap, phantom_rows};
use super::{Exercise, Task};
use crate::Row;
use crate::proof::{HandMove, Step, by_hand};
use crate::run::{Application, Choice};
use crate::words::{listed, vertex_name};

/// The solution of an exercise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Key {
    /// One right answer, as a link spells it.
    pub answer: String,
    /// What is right, in words. Where a few answers are, it lists them all.
    pub says: String,
    /// Why, or how to mark it.
    pub reason: String,
}

impl Exercise {
    /// Works out the solution.
    pub fn key(&self) -> Key {
        match &self.task {
            Task::Rows(application) => self.rows_key(*application),
            Task::Edge => self.edge_key(),
            Task::Lap { cycle, root } => self.lap_key(cycle, *root),
            Task::Model => self.model_key(),
            Task::Phantom => self.phantom_key(),
            Task::Fool(variables) => fooling_key(*variables),
            Task::Prove { moves, steps } => self.proof_key(*moves, steps),
        }
    }

    fn rows_key(&self, application: Application) -> Key {
        let removed = self.removed_by(application).labels(self.instance.width(application.target));
        Key {
            answer: removed.join("."),
            says: format!("{}.", listed(&removed)),
            reason: self.removal_sentence(application),
        }
    }

    fn edge_key(&self) -> Key {
        let from = |source| self.instance.indices().map(move |target| Application { source, target });
        let useful: Vec<Application> =
            self.instance.indices().flat_map(from).filter(|&one| !self.removed_by(one).is_empty()).collect();
        Key {
            answer: format!("{}.{}", useful[0].source + 1, useful[0].target + 1),
            says: any_of(useful.iter().copied().map(application_name).collect()),
            reason: self.removal_sentence(useful[0]),
        }
    }

    fn lap_key(&self, cycle: &[u32], root: Row) -> Key {
        let stops = lap(&self.instance, &self.rows, cycle, root);
        let stops = stops.iter().map(|(vertex, kept)| Choice { vertex: *vertex, row: kept[0] });
        let (verdict, reason) = self.verdict();
        let rows: Vec<String> = stops.clone().map(|stop| stop.row.label()).collect();
        let says = format!("{}. {verdict}.", stops.map(row_name).collect::<Vec<_>>().join(", "));
        Key { answer: format!("{}.{verdict}", rows.join(".")), says, reason }
    }

    fn model_key(&self) -> Key {
        let asked = self.asked_variables().len();
        let (values, says) = match model_within(&self.instance, &self.rows) {
            Some(model) => (model.into_iter().take(asked).map(letter).collect(), "Yes, with any model."),
            None => (vec![UNANSWERED; asked], "No."),
        };
        let (verdict, reason) = self.verdict();
        Key { answer: [vec![verdict], values].concat().join("."), says: says.into(), reason }
    }

    fn phantom_key(&self) -> Key {
        let phantoms = phantom_rows(&self.instance, &self.rows);
        Key {
            answer: format!("{}-{}", phantoms[0].vertex + 1, phantoms[0].row.label()),
            says: any_of(phantoms.into_iter().map(row_name).collect()),
            reason: "Every other admissible row is in a model.".into(),
        }
    }

    fn proof_key(&self, most: usize, steps: &[Step]) -> Key {
        let (moves, told) = self.moves_for(steps);
        Key {
            answer: moves.into_iter().map(|made| self.spell_move(made)).collect::<Vec<_>>().join("."),
            says: format!("Any proof in at most {}.", count_of(most, "move")),
            reason: format!("For example: {told}."),
        }
    }

    /// The moves that make a proof, and the same in words.
    fn moves_for(&self, steps: &[Step]) -> (Vec<HandMove>, String) {
        let mut moves = Vec::new();
        let mut told = Vec::new();
        let mut merged = self.instance.vertex_count() as u32;
        for (index, step) in steps.iter().enumerate() {
            match *step {
                // ∇ removes no less after a merge than before it, so it can wait for the last.
                Step::Apply(_) if matches!(steps.get(index + 1), None | Some(Step::Split { .. })) => {
                    moves.push(HandMove::Propagate);
                    told.push("let ∇ run".into());
                }
                Step::Merge { first, second, .. } => {
                    moves.push(HandMove::Merge(first, second));
                    let [first, second, whole] = [first, second, merged].map(vertex_name);
                    told.push(format!("merge {first} and {second} into {whole}"));
                    merged += 1;
                    if index + 1 == steps.len() && self.is_open_after(&moves) {
                        moves.push(HandMove::Propagate);
                        told.push("let ∇ run".into());
                    }
                }
                Step::Split { variable, ref cases } => {
                    let (if_true, told_true) = self.moves_for(&cases[0]);
                    let (if_false, told_false) = self.moves_for(&cases[1]);
                    moves.extend([vec![HandMove::Split(variable)], if_true, if_false].concat());
                    let name = self.instance.formula().shown_variable(variable);
                    told.push(format!("split on {name} (if true, {told_true}; if false, {told_false})"));
                }
                _ => {}
            }
        }
        (moves, if told.is_empty() { "a vertex is empty".into() } else { told.join(", ") })
    }

    /// Whether a proof by these merges alone still has no empty vertex.
    fn is_open_after(&self, merges: &[HandMove]) -> bool {
        by_hand(&self.instance, None, merges, &|_| String::new()).is_ok_and(|made| made.proof.is_none())
    }
}

fn any_of(answers: Vec<String>) -> String {
    format!("{}{}.", if answers.len() > 1 { "Any of " } else { "" }, listed(&answers))
}
