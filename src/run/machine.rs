//! All four methods as one state machine that only goes forward.
//!
//! It always knows its next action, so the step that ends a run can say so. Invariant: a row that
//! lies in a model with all open choices is admissible.

use super::chooser::Chooser;
use super::scheduler::Scheduler;
use super::{Action, Application, Choice, Method, Schedule, Status, Verdict, impose};
use crate::instance::{Instance, Rows};

/// Rows of a vertex that went or came back. Flipping them again undoes it.
#[derive(Clone, Copy, Debug)]
pub struct Flip {
    pub vertex: u32,
    pub rows: Rows,
}

impl Flip {
    #[inline(always)]
    pub fn apply(self, state: &mut [Rows]) {
        state[self.vertex as usize] ^= self.rows;
    }
}

#[derive(Clone, Copy)]
struct OpenChoice {
    choice: Choice,
    trail_length: usize,
    chooser: Chooser,
}

#[derive(Clone)]
pub struct Machine {
    pub instance: Instance,
    pub method: Method,
    pub scheduler: Scheduler,
    pub rows: Vec<Rows>,
    /// The next action, or how the run ended.
    pub next: Result<Action, Status>,
    pub verdict: Verdict,
    pub emptied: Option<u32>,
    pub applications: u64,
    /// What the latest step changed.
    pub flips: Vec<Flip>,
    chooser: Chooser,
    open_choices: Vec<OpenChoice>,
    /// The removals since the first open choice.
    trail: Vec<Flip>,
}

impl Machine {
    pub fn new(instance: Instance, method: Method, schedule: Schedule) -> Self {
        let rows = instance.initial().to_vec();
        let mut machine = Self {
            scheduler: Scheduler::new(&instance, schedule),
            emptied: rows.iter().position(|rows| rows.is_empty()).map(|vertex| vertex as u32),
            instance,
            method,
            rows,
            next: Err(Status::Running),
            verdict: Verdict::Running,
            applications: 0,
            flips: Vec::new(),
            chooser: Chooser::default(),
            open_choices: Vec::new(),
            trail: Vec::new(),
        };
        machine.plan();
        machine
    }

    /// Only valid before the first choice, while all methods have done the same.
    pub fn set_method(&mut self, method: Method) {
        self.method = method;
        self.chooser = Chooser::default();
        self.plan();
    }

    /// Makes the planned step.
    pub fn step(&mut self) -> Option<Action> {
        let action = self.next.ok()?;
        self.perform(action);
        match action {
            Action::Apply(_) => self.scheduler.advance(),
            Action::Choose(root) if self.method == Method::Rooted => self.chooser.pass_over(root),
            _ => {}
        }
        self.plan();
        Some(action)
    }

    /// Makes a step outside the plan. The caller has checked that it is possible.
    pub fn step_by_hand(&mut self, action: Action) {
        self.perform(action);
        self.plan();
    }

    /// Counts up to `most` applications as made, short of the sweep's last. The caller knows that they are idle.
    pub fn skip_idle(&mut self, most: u64) -> u64 {
        let Scheduler::Sweeps(sweeps) = &mut self.scheduler else { return 0 };
        let skipped = sweeps.skip(most);
        self.applications += skipped;
        self.plan();
        skipped
    }

    pub fn has_open_choice(&self) -> bool {
        !self.open_choices.is_empty()
    }

    /// The model, once every vertex has one row.
    pub fn model(&self) -> Option<Vec<i32>> {
        (self.next == Err(Status::Solved)).then(|| {
            let mut values = vec![false; self.instance.variable_count()];
            for index in self.instance.indices() {
                let vertex = self.instance.vertex(index);
                for row in self.rows[index as usize].iter(vertex.width()) {
                    for (column, &variable) in vertex.variables().iter().enumerate() {
                        values[variable as usize] = row.value(column);
                    }
                }
            }
            self.instance.formula().checked_model(&values)
        })
    }

    fn perform(&mut self, action: Action) {
        self.flips.clear();
        match action {
            Action::Apply(application) => self.apply(application),
            Action::Choose(choice) => self.choose(choice),
            Action::Backtrack { emptied, .. } => self.backtrack(emptied.is_some()),
        }
    }

    #[inline(always)]
    fn apply(&mut self, Application { source, target }: Application) {
        self.applications += 1;
        let shared = self.instance.shared(source, target).expect("applications run along edges");
        let before = self.rows[target as usize];
        let removed = before - impose(self.rows[source as usize], before, shared);
        if !removed.is_empty() {
            self.remove(target, removed);
            self.scheduler.note_removal(target);
        }
    }

    fn choose(&mut self, choice: Choice) {
        self.open_choices.push(OpenChoice { choice, trail_length: self.trail.len(), chooser: self.chooser });
        self.remove(choice.vertex, self.rows[choice.vertex as usize] - choice.row.alone());
        self.scheduler.restart(choice.vertex);
    }

    fn backtrack(&mut self, failed: bool) {
        let OpenChoice { choice, trail_length, chooser } = self.open_choices.pop().expect("an open choice");
        self.flips.extend(self.trail.drain(trail_length..));
        self.flips.iter().for_each(|flip| flip.apply(&mut self.rows));
        self.scheduler.restore(&self.instance, &self.rows, self.flips.iter().map(|flip| flip.vertex));
        self.emptied = None;
        if self.method == Method::Search {
            self.chooser = chooser;
        }
        if failed {
            self.remove(choice.vertex, choice.row.alone());
            self.scheduler.restart(choice.vertex);
            self.chooser.note_removal();
        }
    }

    fn remove(&mut self, vertex: u32, rows: Rows) {
        let flip = Flip { vertex, rows };
        flip.apply(&mut self.rows);
        self.flips.push(flip);
        if self.has_open_choice() {
            self.trail.push(flip);
        }
        if self.rows[vertex as usize].is_empty() {
            self.emptied = Some(vertex);
        }
    }

    /// Works out the next action. Planning twice changes nothing.
    fn plan(&mut self) {
        let conflict = self.emptied.is_some() || self.instance.empty_clause().is_some();
        if !conflict && let Some(application) = self.scheduler.peek(&self.instance, &self.rows) {
            self.next = Ok(Action::Apply(application));
            return;
        }
        if self.verdict == Verdict::Running {
            self.verdict = if conflict { Verdict::Refuted } else { Verdict::Affirmed };
        }
        let backtrack =
            self.open_choices.last().map(|open| Action::Backtrack { choice: open.choice, emptied: self.emptied });
        let Self { instance, rows, .. } = self;
        self.next = match (self.method, conflict, backtrack) {
            (_, true, None) => Err(Status::Refuted),
            (Method::PartB, true, _) => Err(Status::DeadEnd),
            (_, true, Some(backtrack)) | (Method::Rooted, _, Some(backtrack)) => Ok(backtrack),
            (Method::PartA, ..) => Err(Status::Affirmed),
            (Method::Rooted, ..) => self.chooser.next_root(instance, rows).map(Action::Choose).ok_or(Status::Affirmed),
            (Method::PartB | Method::Search, ..) => {
                self.chooser.first(instance, rows).map(Action::Choose).ok_or(Status::Solved)
            }
        };
    }
}
