//! Whether an answer is right, and why.

use super::answer::{NO, UNANSWERED, YES, application_name, row_name, words};
use super::fooling::mark_formula;
use super::model::{model_text, model_within, values_text};
use super::outcome::count_of;
use super::setting::{lap, moves_of};
use super::{Exercise, Mark, Outcome, Task};
use crate::analysis::supports;
use crate::input::Encoding;
use crate::proof::{Table, by_hand};
use crate::run::{Application, Choice, impose};
use crate::words::{listed, tell_application, variable_name, vertex_name};
use crate::{Row, Rows};

impl Exercise {
    /// Marks an answer as a link spells it. `encoding` is how a formula that the student wrote is read.
    pub fn mark(&self, answer: &str, encoding: Encoding) -> Mark {
        let words = words(answer);
        let mark = match &self.task {
            Task::Rows(application) => self.mark_rows(*application, &words),
            Task::Edge => self.mark_edge(&words),
            Task::Lap { cycle, root } => self.read_picks(&words).map(|picks| self.mark_lap(cycle, *root, &picks)),
            Task::Model => self.read_model(&words).map(|picks| self.mark_model(&picks)),
            Task::Phantom => self.mark_phantom(&words),
            Task::Fool(variables) => Some(mark_formula(answer, encoding, self.grammar, *variables)),
            Task::Prove { moves, .. } => self.mark_proof(&words, *moves),
        };
        mark.unwrap_or_else(|| {
            Mark::new(Outcome::Unreadable, "The answer in this link does not fit this question, so it is not marked.")
        })
    }

    /// The rows that the application removes. None if the two are not neighbours.
    pub(super) fn removed_by(&self, Application { source, target }: Application) -> Rows {
        let before = self.rows[target as usize];
        let shared = self.instance.shared(source, target);
        shared.map_or(Rows::NONE, |shared| before - impose(self.rows[source as usize], before, shared))
    }

    /// What a row of the target says about the variables that it shares with the source.
    fn shared_values(&self, Application { source, target }: Application, row: Row) -> String {
        let columns = self.instance.vertex(target).variables().iter().enumerate();
        let shared = columns.filter(|(_, variable)| self.instance.vertex(source).variables().contains(variable));
        values_text(&self.instance, shared.map(|(column, &variable)| (variable, row.value(column))))
    }

    /// What an application that removes a row does, and why.
    pub(super) fn removal_sentence(&self, application: Application) -> String {
        let table = |vertex: u32| Table::of(&self.instance, vertex, self.rows[vertex as usize]);
        let name = |variable| variable_name(&self.instance, variable);
        tell_application(application, &table(application.source), &table(application.target), &name).to_string()
    }

    fn mark_rows(&self, application: Application, words: &[&str]) -> Option<Mark> {
        let Application { source, target } = application;
        let width = self.instance.width(target);
        let ticked = words.iter().map(|word| self.read_row(target, word)).collect::<Option<Vec<Row>>>()?;
        let ticked = Rows::of(ticked.into_iter());
        let removed = self.removed_by(application);
        let has = |row: Row| format!("{} has {}", row.label(), self.shared_values(application, row));
        let from = vertex_name(source);
        let reversed = Application { source: target, target: source };
        let supported =
            supports(&self.instance, &self.rows, reversed).into_iter().find(|&(row, _)| ticked.contains(row));
        let reason = match (supported, (removed - ticked).iter(width).next()) {
            (Some((row, partner)), _) => format!(
                "{}, and so has the admissible row {} of {from}. One partner is enough, so it stays.",
                has(row),
                partner.label()
            ),
            (None, Some(row)) => {
                format!("Look again at a row that you kept: {}. Does any admissible row of {from} have that?", has(row))
            }
            (None, None) => return Some(Mark::new(Outcome::Right, self.removal_sentence(application))),
        };
        let original = Rows::of(ticked.iter(width).map(|row| self.original_row(Choice { vertex: target, row }).row));
        Some(Mark::wrong(if ticked.is_empty() { "No row".into() } else { listed(&original.labels(width)) }, reason))
    }

    fn mark_edge(&self, words: &[&str]) -> Option<Mark> {
        if words.is_empty() || (words.len() == 2 && words.contains(&UNANSWERED)) {
            return Some(Mark::unfinished("Pick both vertices first."));
        }
        let [source, target] = words else { return None };
        let (source, target) = (self.read_vertex(source)?, self.read_vertex(target)?);
        let application = Application { source, target };
        if !self.removed_by(application).is_empty() {
            return Some(Mark::new(Outcome::Right, self.removal_sentence(application)));
        }
        let (from, to) = (vertex_name(source), vertex_name(target));
        let reason = match self.instance.shared(source, target) {
            Some(_) => format!("Every admissible row of {to} has a partner in {from}, so {to} loses nothing."),
            None if source == target => "An edge joins two different vertices.".into(),
            None => format!("{from} and {to} share no variable, so no edge joins them."),
        };
        let original = Application { source: self.original_vertex(source), target: self.original_vertex(target) };
        Some(Mark::wrong(application_name(original), reason))
    }

    /// Whether there is a model, and the evidence.
    pub(super) fn verdict(&self) -> (&'static str, String) {
        match (model_within(&self.instance, &self.rows), &self.task) {
            (Some(mut model), _) => {
                if self.variant.is_none() {
                    model.truncate(self.asked_variables().len());
                }
                (YES, format!("The yes is true. Here is a model: {}.", model_text(&self.instance, &model)))
            }
            (None, Task::Lap { cycle, .. }) => (
                NO,
                format!("No row of {} comes back to itself after one lap. There is no model.", vertex_name(cycle[0])),
            ),
            (None, _) => (NO, "There is no model: no choice of one row at each vertex agrees everywhere.".into()),
        }
    }

    fn mark_verdict(&self, picked: &str) -> Mark {
        let (verdict, reason) = self.verdict();
        if picked == verdict { Mark::new(Outcome::Right, reason) } else { Mark::wrong(picked, reason) }
    }

    fn mark_lap(&self, cycle: &[u32], root: Row, picks: &[&str]) -> Mark {
        if picks.contains(&UNANSWERED) {
            return Mark::unfinished("Answer every part first.");
        }
        let mut before = Choice { vertex: cycle[0], row: root };
        for ((vertex, kept), picked) in lap(&self.instance, &self.rows, cycle, root).into_iter().zip(picks) {
            let row = kept[0];
            if row.label() != *picked {
                let name = |variable| self.instance.formula().shown_variable(variable);
                let shared: Vec<String> = self.instance.shared_variables(before.vertex, vertex).map(name).collect();
                let here = vertex_name(vertex);
                let partner = before.row.label();
                let reason = format!("At {here}, only {} agrees with {partner} on {}.", row.label(), listed(&shared));
                return Mark::wrong(format!("A wrong row at {}", vertex_name(self.original_vertex(vertex))), reason);
            }
            before = Choice { vertex, row };
        }
        self.mark_verdict(picks[cycle.len()])
    }

    fn mark_model(&self, picks: &[&str]) -> Mark {
        let verdict = picks[0];
        let values = &picks[1..];
        if verdict != NO && picks.contains(&UNANSWERED) {
            return Mark::unfinished("Answer every part first.");
        }
        let mark = self.mark_verdict(verdict);
        if verdict == NO || mark.outcome == Outcome::Wrong {
            return mark;
        }
        let rows = self.rows_with(&values.iter().map(|&value| value == "T").collect::<Vec<_>>());
        if model_within(&self.instance, &rows).is_some() {
            return Mark::new(Outcome::Right, "These values give every vertex an admissible row, so they are a model.");
        }
        let fault = match self.instance.indices().find(|&vertex| rows[vertex as usize].is_empty()) {
            Some(vertex) => format!("no admissible row of {} has these values", vertex_name(vertex)),
            None => "the rows that have these values disagree on a helper".into(),
        };
        Mark::wrong("Yes, with values that are no model", format!("There is a model, but {fault}."))
    }

    fn mark_phantom(&self, words: &[&str]) -> Option<Mark> {
        let [word] = words else { return None };
        let picked = self.read_choice(word)?;
        let mut rows = self.rows.clone();
        rows[picked.vertex as usize] = picked.row.alone();
        let name = row_name(picked);
        Some(match model_within(&self.instance, &rows) {
            None => Mark::new(Outcome::Right, format!("No model has {name}.")),
            Some(model) => Mark::wrong(
                row_name(self.original_row(picked)),
                format!("{name} is no phantom, for this model has it: {}.", model_text(&self.instance, &model)),
            ),
        })
    }

    fn mark_proof(&self, words: &[&str], most: usize) -> Option<Mark> {
        let moves = words.iter().map(|word| self.read_move(word)).collect::<Option<Vec<_>>>()?;
        let attempt = by_hand(&self.instance, None, &moves, &|_| String::new()).ok()?;
        let taken = count_of(moves_of(attempt.size), "move");
        let target = count_of(most, "move");
        Some(if attempt.proof.is_none() {
            Mark::unfinished(format!("It can be done in {target}."))
        } else if moves_of(attempt.size) <= most {
            Mark::new(Outcome::Right, format!("That proves the yes wrong in {taken}."))
        } else {
            let reason = format!("That is a proof, but it takes {taken}, and it can be done in {target}.");
            Mark::wrong(format!("A proof in {taken}"), reason)
        })
    }
}
